<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.fermiac</groupId><artifactId>fermiac</artifactId><version>1.0.0</version><relativePath>../../../pom.xml</relativePath></parent>
  <artifactId>fermiac-executor-slurm</artifactId>
  <description>Runs studies as Slurm job arrays</description>
  <dependencies>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-core</artifactId></dependency>
  </dependencies>
</project>
