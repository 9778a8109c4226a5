<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.fermiac</groupId><artifactId>fermiac-samplers</artifactId><version>1.0.0</version></parent>
  <artifactId>fermiac-sampler-hmc</artifactId>
  <description>Hamiltonian Monte Carlo</description>
  <dependencies>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-hamiltonian</artifactId></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-hamiltonian</artifactId><version>${project.version}</version><type>test-jar</type><scope>test</scope></dependency>
  </dependencies>
</project>
