<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.fermiac</groupId><artifactId>fermiac</artifactId><version>1.0.0</version><relativePath>../../pom.xml</relativePath></parent>
  <artifactId>fermiac-plots</artifactId>
  <description>Plots of draws, and their export</description>
  <dependencies>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-ui</artifactId></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-diagnosis</artifactId></dependency>
    <dependency><groupId>org.apache.xmlgraphics</groupId><artifactId>batik-svggen</artifactId></dependency>
    <dependency><groupId>org.apache.pdfbox</groupId><artifactId>pdfbox</artifactId></dependency>
    <dependency><groupId>de.rototor.pdfbox</groupId><artifactId>graphics2d</artifactId></dependency>
  </dependencies>
</project>
