<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.fermiac</groupId><artifactId>fermiac</artifactId><version>1.0.0</version><relativePath>../../pom.xml</relativePath></parent>
  <artifactId>fermiac-contract</artifactId>
  <description>Tests that run every sampler on every suitable target</description>
  <properties>
    <!-- These tests run long enough for the optimising compiler to pay. -->
    <test.jvm>-XX:+TieredCompilation</test.jvm>
  </properties>
  <dependencies>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-app</artifactId><version>${project.version}</version><type>pom</type><scope>test</scope></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-engine</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-diagnosis</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-check</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-tables</artifactId><scope>test</scope></dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions><execution><id>default-jar</id><phase>none</phase></execution></executions>
      </plugin>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <executions><execution><id>manifest</id><phase>none</phase></execution></executions>
      </plugin>
      <plugin>
        <artifactId>maven-install-plugin</artifactId>
        <configuration><skip>true</skip></configuration>
      </plugin>
    </plugins>
  </build>
</project>
