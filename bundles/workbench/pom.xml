<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.fermiac</groupId><artifactId>fermiac</artifactId><version>1.0.0</version><relativePath>../../pom.xml</relativePath></parent>
  <artifactId>fermiac-workbench</artifactId>
  <description>The workbench: its window and its views</description>
  <dependencies>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-plots</artifactId></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-tables</artifactId></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-engine</artifactId></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-check</artifactId></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-stan</artifactId></dependency>
    <dependency><groupId>com.fifesoft</groupId><artifactId>rsyntaxtextarea</artifactId></dependency>
    <dependency><groupId>com.formdev</groupId><artifactId>flatlaf</artifactId></dependency>
    <dependency><groupId>com.formdev</groupId><artifactId>flatlaf-fonts-inter</artifactId><version>4.1</version></dependency>
    <dependency><groupId>io.github.andrewauclair</groupId><artifactId>modern-docking-api</artifactId></dependency>
  </dependencies>
</project>
