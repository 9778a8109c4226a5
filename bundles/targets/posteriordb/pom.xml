<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.fermiac</groupId><artifactId>fermiac-targets</artifactId><version>1.0.0</version></parent>
  <artifactId>fermiac-target-posteriordb</artifactId>
  <description>The posteriors of a local clone of posteriordb</description>
  <dependencies>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-stan</artifactId></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-sampler-nuts</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-diagnostic-ess</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-diagnostic-rhat</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-diagnostic-divergences</artifactId><version>${project.version}</version><scope>test</scope></dependency>
  </dependencies>
  <profiles>
    <!-- Samples every posterior of a clone that has reference draws: -Dposteriordb=DIR -->
    <profile>
      <id>posteriordb</id>
      <activation><property><name>posteriordb</name></property></activation>
      <properties><test.jvm></test.jvm></properties>
      <build><plugins><plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration><systemPropertyVariables><fermiac.posteriordb>${posteriordb}</fermiac.posteriordb></systemPropertyVariables></configuration>
      </plugin></plugins></build>
    </profile>
  </profiles>
</project>
