<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.fermiac</groupId><artifactId>fermiac</artifactId><version>1.0.0</version><relativePath>../../pom.xml</relativePath></parent>
  <artifactId>fermiac-core</artifactId>
  <description>The API: targets, samplers, diagnostics and the values they exchange</description>
  <dependencies>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-rng-client-api</artifactId></dependency>
  </dependencies>
</project>
