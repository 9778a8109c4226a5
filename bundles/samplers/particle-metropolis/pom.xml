<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.fermiac</groupId><artifactId>fermiac-samplers</artifactId><version>1.0.0</version></parent>
  <artifactId>fermiac-sampler-particle-metropolis</artifactId>
  <description>Particle marginal Metropolis–Hastings</description>
  <dependencies>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-hamiltonian</artifactId></dependency>
  </dependencies>
</project>
