<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.fermiac</groupId><artifactId>fermiac</artifactId><version>1.0.0</version><relativePath>../../pom.xml</relativePath></parent>
  <artifactId>fermiac-check</artifactId>
  <description>Tests of whether a sampler is right</description>
  <properties><test.jvm>-XX:+UseSerialGC</test.jvm></properties>
  <dependencies>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-diagnosis</artifactId></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-engine</artifactId></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-rng-core</artifactId></dependency>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter-api</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-target-gaussian</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-target-curved</artifactId><version>${project.version}</version><scope>test</scope></dependency>
  </dependencies>
</project>
