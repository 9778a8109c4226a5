<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.fermiac</groupId><artifactId>fermiac</artifactId><version>1.0.0</version><relativePath>../../../pom.xml</relativePath></parent>
  <artifactId>fermiac-diagnosis</artifactId>
  <description>Estimates for each kind of output, and grouped findings</description>
  <dependencies>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-numerics</artifactId></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-rng-core</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-tables</artifactId><scope>test</scope></dependency>
  </dependencies>
</project>
