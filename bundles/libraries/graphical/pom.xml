<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.fermiac</groupId><artifactId>fermiac</artifactId><version>1.0.0</version><relativePath>../../../pom.xml</relativePath></parent>
  <artifactId>fermiac-graphical</artifactId>
  <description>Variable elimination and directed networks over finite states</description>
  <dependencies>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-numerics</artifactId></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-rng-core</artifactId><scope>test</scope></dependency>
  </dependencies>
</project>
