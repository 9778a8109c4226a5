<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.fermiac</groupId><artifactId>fermiac-diagnostics</artifactId><version>1.0.0</version></parent>
  <artifactId>fermiac-diagnostic-bridge</artifactId>
  <description>The evidence from posterior draws, by bridge sampling</description>
  <dependencies>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-diagnosis</artifactId></dependency>
  </dependencies>
</project>
