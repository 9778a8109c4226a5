<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.fermiac</groupId><artifactId>fermiac-samplers</artifactId><version>1.0.0</version></parent>
  <artifactId>fermiac-sampler-laplace</artifactId>
  <description>The Laplace approximation</description>
</project>
