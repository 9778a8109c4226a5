<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.fermiac</groupId><artifactId>fermiac</artifactId><version>1.0.0</version><relativePath>../../pom.xml</relativePath></parent>
  <artifactId>fermiac-app</artifactId>
  <packaging>pom</packaging>
  <description>Assembles the product in target/product and target/fermiac-VERSION.zip</description>

  <dependencies>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-launcher</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.scr</artifactId><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.component</artifactId><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.util.promise</artifactId><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.util.function</artifactId><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <!-- Every bundle of the product -->
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-sampler-importance</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-diagnostic-rhat</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-diagnosis</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-diagnostic-mcse</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-diagnostic-summary</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-diagnostic-ess</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-tables</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-numerics</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-core</artifactId><version>${project.version}</version></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <executions>
          <execution>
            <id>product</id>
            <phase>package</phase>
            <goals><goal>single</goal></goals>
            <configuration>
              <descriptors><descriptor>src/assembly/product.xml</descriptor></descriptors>
              <finalName>product</finalName>
            </configuration>
          </execution>
          <execution>
            <id>zip</id>
            <phase>package</phase>
            <goals><goal>single</goal></goals>
            <configuration>
              <descriptors><descriptor>src/assembly/zip.xml</descriptor></descriptors>
              <finalName>fermiac-${project.version}</finalName>
              <skipAssembly>${fermiac.noZip}</skipAssembly>
            </configuration>
          </execution>
        </executions>
        <configuration>
          <appendAssemblyId>false</appendAssemblyId>
          <attach>false</attach>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
