<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.fermiac</groupId><artifactId>fermiac-formats</artifactId><version>1.0.0</version></parent>
  <artifactId>fermiac-format-phylogenetics</artifactId>
  <description>The logs of BEAST and MrBayes</description>
</project>
