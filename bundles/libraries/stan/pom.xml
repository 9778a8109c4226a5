<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.fermiac</groupId><artifactId>fermiac</artifactId><version>1.0.0</version><relativePath>../../../pom.xml</relativePath></parent>
  <artifactId>fermiac-stan</artifactId>
  <description>A compiler from Stan programs to JVM bytecode</description>
  <dependencies>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-core</artifactId></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-numerics</artifactId></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-tables</artifactId></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-simd</artifactId></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-math3</artifactId></dependency>
    <dependency><groupId>org.ow2.asm</groupId><artifactId>asm</artifactId></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-rng-core</artifactId><scope>test</scope></dependency>
  </dependencies>
  <build><plugins><plugin>
    <artifactId>maven-compiler-plugin</artifactId>
    <configuration>
      <!-- The compiler runs once in a fresh process, where linking each concatenation costs more than it saves. -->
      <compilerArgs combine.children="append"><arg>-XDstringConcat=inline</arg></compilerArgs>
    </configuration>
  </plugin></plugins></build>
  <profiles>
    <!-- Compares every posterior of a clone with Stan: -Dposteriordb=DIR -Dfermiac.reference=DIR -->
    <profile>
      <id>posteriordb</id>
      <activation><property><name>posteriordb</name></property></activation>
      <build><plugins><plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration><systemPropertyVariables><fermiac.posteriordb>${posteriordb}</fermiac.posteriordb></systemPropertyVariables></configuration>
      </plugin></plugins></build>
    </profile>
  </profiles>
</project>
