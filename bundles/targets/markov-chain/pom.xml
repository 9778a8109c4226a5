<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.fermiac</groupId><artifactId>fermiac-targets</artifactId><version>1.0.0</version></parent>
  <artifactId>fermiac-target-markov-chain</artifactId>
  <description>Finite Markov chains from a table of transition probabilities</description>
  <dependencies>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-graphical</artifactId></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-tables</artifactId></dependency>
    <dependency><groupId>net.jqwik</groupId><artifactId>jqwik</artifactId><scope>test</scope></dependency>
  </dependencies>
</project>
