<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.fermiac</groupId><artifactId>fermiac-targets</artifactId><version>1.0.0</version></parent>
  <artifactId>fermiac-target-state-space</artifactId>
  <description>Hidden autoregressions: linear Gaussian, and stochastic volatility</description>
  <dependencies>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-tables</artifactId></dependency>
  </dependencies>
</project>
