<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.fermiac</groupId><artifactId>fermiac</artifactId><version>1.0.0</version><relativePath>../../../pom.xml</relativePath></parent>
  <artifactId>fermiac-draws</artifactId>
  <description>Building blocks for readers and writers of draws</description>
  <dependencies>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-core</artifactId></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-numerics</artifactId></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-tables</artifactId></dependency>
  </dependencies>
</project>
