<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.fermiac</groupId><artifactId>fermiac-targets</artifactId><version>1.0.0</version></parent>
  <artifactId>fermiac-target-coupon-collector</artifactId>
  <description>The coupon collector's waiting time</description>
  <dependencies>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-rng-core</artifactId><scope>test</scope></dependency>
  </dependencies>
</project>
