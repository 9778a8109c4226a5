<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.fermiac</groupId><artifactId>fermiac-targets</artifactId><version>1.0.0</version></parent>
  <artifactId>fermiac-target-formula</artifactId>
  <description>A log density typed as one expression</description>
  <dependencies>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-stan</artifactId></dependency>
  </dependencies>
</project>
