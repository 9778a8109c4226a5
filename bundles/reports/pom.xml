<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.fermiac</groupId><artifactId>fermiac</artifactId><version>1.0.0</version><relativePath>../../pom.xml</relativePath></parent>
  <artifactId>fermiac-reports</artifactId>
  <description>Runs, comparisons and studies as HTML, PDF, CSV and LaTeX</description>
  <dependencies>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-engine</artifactId></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-plots</artifactId></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-sampler-slice</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-target-gaussian</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-diagnostic-summary</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-diagnostic-ess</artifactId><version>${project.version}</version><scope>test</scope></dependency>
  </dependencies>
</project>
