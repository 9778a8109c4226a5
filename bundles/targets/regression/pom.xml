<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.fermiac</groupId><artifactId>fermiac-targets</artifactId><version>1.0.0</version></parent>
  <artifactId>fermiac-target-regression</artifactId>
  <description>Logistic and linear regression on a data file</description>
  <dependencies>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-tables</artifactId></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-simd</artifactId></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-rng-core</artifactId><scope>test</scope></dependency>
  </dependencies>
</project>
