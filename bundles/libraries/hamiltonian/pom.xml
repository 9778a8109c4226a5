<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.fermiac</groupId><artifactId>fermiac</artifactId><version>1.0.0</version><relativePath>../../../pom.xml</relativePath></parent>
  <artifactId>fermiac-hamiltonian</artifactId>
  <description>Building blocks for Markov chains: integrators, metrics, moves and their tuning</description>
  <dependencies>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-core</artifactId></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-numerics</artifactId></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-engine</artifactId><scope>test</scope></dependency>
  </dependencies>
  <build>
    <plugins>
      <!-- The samplers' tests share the models and assertions in this module's tests. -->
      <plugin><artifactId>maven-jar-plugin</artifactId><executions><execution><goals><goal>test-jar</goal></goals></execution></executions></plugin>
    </plugins>
  </build>
</project>
