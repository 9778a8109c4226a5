<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.fermiac</groupId>
  <artifactId>fermiac</artifactId>
  <version>1.0.0</version>
  <packaging>pom</packaging>
  <description>A plug-in workbench for Monte Carlo methods</description>

  <modules>
    <module>bundles/core</module>
    <module>bundles/libraries/tables</module>
    <module>bundles/libraries/draws</module>
    <module>bundles/libraries/numerics</module>
    <module>bundles/libraries/hamiltonian</module>
    <module>bundles/libraries/diagnosis</module>
    <module>bundles/check</module>
    <module>bundles/libraries/graphical</module>
    <module>bundles/engine</module>
    <module>bundles/cli</module>
    <module>bundles/libraries/simd</module>
    <module>bundles/libraries/stan</module>
    <module>bundles/samplers</module>
    <module>bundles/targets</module>
    <module>bundles/diagnostics</module>
    <module>bundles/formats</module>
    <module>bundles/executors/slurm</module>
    <module>bundles/ui</module>
    <module>bundles/plots</module>
    <module>distribution/launcher</module>
    <module>distribution/app</module>
    <module>distribution/interchange</module>
    <module>distribution/acceptance</module>
  </modules>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.build.outputTimestamp>2026-01-01T00:00:00Z</project.build.outputTimestamp>
    <maven.compiler.release>17</maven.compiler.release>
    <antlr.version>4.13.2</antlr.version>
    <bnd.version>7.4.0</bnd.version>
    <jackson.version>2.23.0</jackson.version>
    <rng.version>1.7</rng.version>
    <!-- Most modules' tests end before the optimising compiler pays for itself. Others override this. -->
    <test.jvm>-XX:TieredStopAtLevel=1</test.jvm>
    <test.excludedTags>slow</test.excludedTags>
  </properties>

  <dependencyManagement>
    <dependencies>
      <!-- Fermiac's shared bundles -->
      <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-core</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-engine</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-cli</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-ui</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-workbench</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-plots</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-tables</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-draws</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-numerics</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-diagnosis</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-check</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-graphical</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-hamiltonian</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-simd</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-stan</artifactId><version>${project.version}</version></dependency>
      <!-- OSGi -->
      <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.framework</artifactId><version>7.0.5</version></dependency>
      <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.scr</artifactId><version>2.2.18</version></dependency>
      <dependency><groupId>org.osgi</groupId><artifactId>osgi.core</artifactId><version>8.0.0</version></dependency>
      <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.component</artifactId><version>1.5.1</version></dependency>
      <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.util.promise</artifactId><version>1.3.0</version></dependency>
      <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.util.function</artifactId><version>1.2.0</version></dependency>
      <!-- Mathematics -->
      <dependency><groupId>org.apache.commons</groupId><artifactId>commons-math3</artifactId><version>3.6.1</version></dependency>
      <dependency><groupId>org.apache.commons</groupId><artifactId>commons-rng-client-api</artifactId><version>${rng.version}</version></dependency>
      <dependency><groupId>org.apache.commons</groupId><artifactId>commons-rng-core</artifactId><version>${rng.version}</version></dependency>
      <dependency><groupId>org.apache.commons</groupId><artifactId>commons-rng-simple</artifactId><version>${rng.version}</version></dependency>
      <dependency><groupId>org.apache.commons</groupId><artifactId>commons-rng-sampling</artifactId><version>${rng.version}</version></dependency>
      <dependency><groupId>org.ejml</groupId><artifactId>ejml-core</artifactId><version>0.46.1</version></dependency>
      <dependency><groupId>org.ejml</groupId><artifactId>ejml-ddense</artifactId><version>0.46.1</version></dependency>
      <!-- Window and figures -->
      <dependency><groupId>org.jfree</groupId><artifactId>jfreechart</artifactId><version>1.5.6</version></dependency>
      <dependency><groupId>com.formdev</groupId><artifactId>flatlaf</artifactId><version>3.8</version></dependency>
      <dependency><groupId>com.formdev</groupId><artifactId>flatlaf-extras</artifactId><version>3.8</version></dependency>
      <dependency><groupId>io.github.andrewauclair</groupId><artifactId>modern-docking-api</artifactId><version>1.3.1</version></dependency>
      <dependency><groupId>io.github.andrewauclair</groupId><artifactId>modern-docking-single-app</artifactId><version>1.3.1</version></dependency>
      <dependency><groupId>io.github.andrewauclair</groupId><artifactId>modern-docking-multi-app</artifactId><version>1.3.1</version></dependency>
      <dependency><groupId>io.github.andrewauclair</groupId><artifactId>modern-docking-ui</artifactId><version>1.3.1</version></dependency>
      <dependency><groupId>com.fifesoft</groupId><artifactId>rsyntaxtextarea</artifactId><version>4.0.1</version></dependency>
      <dependency><groupId>org.apache.xmlgraphics</groupId><artifactId>batik-svggen</artifactId><version>1.20</version></dependency>
      <dependency><groupId>org.apache.pdfbox</groupId><artifactId>pdfbox</artifactId><version>3.0.8</version></dependency>
      <dependency><groupId>de.rototor.pdfbox</groupId><artifactId>graphics2d</artifactId><version>3.0.5</version></dependency>
      <!-- Files -->
      <dependency><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-core</artifactId><version>${jackson.version}</version></dependency>
      <dependency><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-databind</artifactId><version>${jackson.version}</version></dependency>
      <dependency><groupId>com.fasterxml.jackson.dataformat</groupId><artifactId>jackson-dataformat-toml</artifactId><version>${jackson.version}</version></dependency>
      <dependency><groupId>org.apache.commons</groupId><artifactId>commons-csv</artifactId><version>1.14.1</version></dependency>
      <dependency><groupId>com.github.albfernandez</groupId><artifactId>juniversalchardet</artifactId><version>2.5.2</version></dependency>
      <dependency><groupId>org.dhatim</groupId><artifactId>fastexcel-reader</artifactId><version>0.20.2</version></dependency>
      <dependency><groupId>io.jhdf</groupId><artifactId>jhdf</artifactId><version>0.13.0</version></dependency>
      <!-- Command line -->
      <dependency><groupId>info.picocli</groupId><artifactId>picocli</artifactId><version>4.7.7</version></dependency>
      <dependency><groupId>me.tongfei</groupId><artifactId>progressbar</artifactId><version>0.10.2</version></dependency>
      <!-- Compiler -->
      <dependency><groupId>org.antlr</groupId><artifactId>antlr4-runtime</artifactId><version>${antlr.version}</version></dependency>
      <dependency><groupId>org.ow2.asm</groupId><artifactId>asm</artifactId><version>9.11.1</version></dependency>
      <dependency><groupId>org.ow2.asm</groupId><artifactId>asm-commons</artifactId><version>9.11.1</version></dependency>
      <dependency><groupId>org.ow2.asm</groupId><artifactId>asm-util</artifactId><version>9.11.1</version></dependency>
      <!-- Tests and benchmarks -->
      <dependency><groupId>org.assertj</groupId><artifactId>assertj-swing</artifactId><version>3.17.1</version></dependency>
      <dependency><groupId>net.jqwik</groupId><artifactId>jqwik</artifactId><version>1.9.3</version></dependency>
      <dependency><groupId>com.tngtech.archunit</groupId><artifactId>archunit</artifactId><version>1.5.1</version></dependency>
      <dependency><groupId>org.openjdk.jmh</groupId><artifactId>jmh-core</artifactId><version>1.37</version></dependency>
      <dependency><groupId>org.openjdk.jmh</groupId><artifactId>jmh-generator-annprocess</artifactId><version>1.37</version></dependency>
      <dependency><groupId>org.junit</groupId><artifactId>junit-bom</artifactId><version>5.14.5</version><type>pom</type><scope>import</scope></dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency><groupId>org.jspecify</groupId><artifactId>jspecify</artifactId><version>1.0.0</version><scope>provided</scope></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>osgi.annotation</artifactId><version>8.1.0</version><scope>provided</scope></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.component.annotations</artifactId><version>1.5.1</version><scope>provided</scope></dependency>
    <dependency><groupId>biz.aQute.bnd</groupId><artifactId>biz.aQute.bnd.annotation</artifactId><version>7.1.0</version><scope>provided</scope></dependency>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.assertj</groupId><artifactId>assertj-core</artifactId><version>3.27.7</version><scope>test</scope></dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin><artifactId>maven-antrun-plugin</artifactId><version>3.1.0</version></plugin>
        <plugin><artifactId>maven-assembly-plugin</artifactId><version>3.7.1</version></plugin>
        <plugin><artifactId>maven-clean-plugin</artifactId><version>3.5.0</version></plugin>
        <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.14.1</version></plugin>
        <plugin><artifactId>maven-dependency-plugin</artifactId><version>3.9.0</version></plugin>
        <plugin><artifactId>maven-deploy-plugin</artifactId><version>3.1.4</version></plugin>
        <plugin><artifactId>maven-install-plugin</artifactId><version>3.1.4</version></plugin>
        <plugin><artifactId>maven-jar-plugin</artifactId><version>3.4.2</version></plugin>
        <plugin><artifactId>maven-resources-plugin</artifactId><version>3.3.1</version></plugin>
        <plugin><artifactId>maven-site-plugin</artifactId><version>3.21.0</version></plugin>
        <plugin><artifactId>maven-surefire-plugin</artifactId><version>3.5.4</version></plugin>
        <plugin><groupId>org.antlr</groupId><artifactId>antlr4-maven-plugin</artifactId><version>${antlr.version}</version></plugin>
        <plugin><groupId>biz.aQute.bnd</groupId><artifactId>bnd-maven-plugin</artifactId><version>${bnd.version}</version></plugin>
        <plugin><groupId>org.codehaus.mojo</groupId><artifactId>exec-maven-plugin</artifactId><version>3.5.1</version></plugin>
        <plugin><groupId>org.codehaus.mojo</groupId><artifactId>license-maven-plugin</artifactId><version>2.7.1</version></plugin>
        <plugin><groupId>com.github.siom79.japicmp</groupId><artifactId>japicmp-maven-plugin</artifactId><version>0.27.0</version></plugin>
        <plugin><groupId>com.diffplug.spotless</groupId><artifactId>spotless-maven-plugin</artifactId><version>3.11.0</version></plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <proc>none</proc>
          <createMissingPackageInfoClass>false</createMissingPackageInfoClass>
          <compilerArgs>
            <arg>-Xpkginfo:always</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>manifest</id>
            <goals><goal>bnd-process</goal></goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- A module that shares test code must still give a jar of it when tests are skipped. -->
          <skip>false</skip>
          <archive>
            <addMavenDescriptor>false</addMavenDescriptor>
            <manifestFile>${project.build.outputDirectory}/META-INF/MANIFEST.MF</manifestFile>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>-XX:+UseSerialGC -XX:-UsePerfData ${test.jvm}</argLine>
          <excludedGroups>${test.excludedTags}</excludedGroups>
          <systemPropertyVariables>
            <jqwik.database></jqwik.database>
            <jqwik.reporting.onlyfailures>true</jqwik.reporting.onlyfailures>
            <jqwik.tries.default>200</jqwik.tries.default>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>slow</id>
      <properties>
        <test.excludedTags></test.excludedTags>
        <test.jvm></test.jvm>
      </properties>
    </profile>
    <profile>
      <id>lint</id>
      <properties>
        <errorprone>-Xplugin:ErrorProne -XepDisableWarningsInGeneratedCode -XepExcludedPaths:.*/generated-(test-)?sources/.*</errorprone>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <configuration>
              <lineEndings>UNIX</lineEndings>
              <java>
                <googleJavaFormat><version>1.28.0</version></googleJavaFormat>
              </java>
            </configuration>
            <executions>
              <execution>
                <phase>validate</phase>
                <goals><goal>check</goal></goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <failOnWarning>true</failOnWarning>
              <showWarnings>true</showWarnings>
              <annotationProcessorPaths>
                <path><groupId>com.google.errorprone</groupId><artifactId>error_prone_core</artifactId><version>2.42.0</version></path>
                <path><groupId>com.uber.nullaway</groupId><artifactId>nullaway</artifactId><version>0.14.4</version></path>
              </annotationProcessorPaths>
              <compilerArgs combine.children="append">
                <arg>-Xlint:rawtypes,unchecked,deprecation</arg>
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
              </compilerArgs>
            </configuration>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>${errorprone} -Xep:NullAway:ERROR -XepOpt:NullAway:OnlyNullMarked=true</arg>
                  </compilerArgs>
                </configuration>
              </execution>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>${errorprone} -Xep:NullAway:OFF -XepOpt:NullAway:OnlyNullMarked=true</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
