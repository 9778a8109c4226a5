<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.fermiac</groupId><artifactId>fermiac-formats</artifactId><version>1.0.0</version></parent>
  <artifactId>fermiac-format-coda</artifactId>
  <description>CODA files, as JAGS and BUGS write them</description>
</project>
