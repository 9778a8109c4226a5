<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.fermiac</groupId><artifactId>fermiac</artifactId><version>1.0.0</version><relativePath>../../pom.xml</relativePath></parent>
  <artifactId>fermiac-formats</artifactId>
  <packaging>pom</packaging>
  <modules>
    <module>csv</module>
    <module>phylogenetics</module>
    <module>cmdstan</module>
    <module>coda</module>
  </modules>
  <dependencies>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-core</artifactId></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-tables</artifactId></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-draws</artifactId></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-numerics</artifactId></dependency>
  </dependencies>
</project>
