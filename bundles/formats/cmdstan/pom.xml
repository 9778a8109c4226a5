<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.fermiac</groupId><artifactId>fermiac-formats</artifactId><version>1.0.0</version></parent>
  <artifactId>fermiac-format-cmdstan</artifactId>
  <description>CmdStan CSV</description>
</project>
