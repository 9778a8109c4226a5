<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.fermiac</groupId><artifactId>fermiac</artifactId><version>1.0.0</version><relativePath>../../pom.xml</relativePath></parent>
  <artifactId>fermiac-interchange</artifactId>
  <description>Tests of all the formats of draws together, and against other programs</description>
  <dependencies>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-engine</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-format-arviz</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-format-cmdstan</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-format-coda</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-format-csv</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-format-phylogenetics</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-diagnostic-summary</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-diagnostic-ess</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-diagnostic-rhat</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-diagnostic-mcse</artifactId><version>${project.version}</version><scope>test</scope></dependency>
  </dependencies>
</project>
