<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.fermiac</groupId><artifactId>fermiac-targets</artifactId><version>1.0.0</version></parent>
  <artifactId>fermiac-target-ball</artifactId>
  <description>The unit ball in its cube</description>
  <dependencies>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-rng-core</artifactId><scope>test</scope></dependency>
  </dependencies>
</project>
