<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.fermiac</groupId><artifactId>fermiac-targets</artifactId><version>1.0.0</version></parent>
  <artifactId>fermiac-target-distribution</artifactId>
  <description>One-dimensional distributions and their products</description>
  <dependencies>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-rng-core</artifactId><scope>test</scope></dependency>
  </dependencies>
</project>
