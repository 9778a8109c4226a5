<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.fermiac</groupId><artifactId>fermiac</artifactId><version>1.0.0</version><relativePath>../../pom.xml</relativePath></parent>
  <artifactId>fermiac-cli</artifactId>
  <description>The command line</description>
  <dependencies>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-engine</artifactId></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-reports</artifactId></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-check</artifactId></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-tables</artifactId></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-diagnosis</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>info.picocli</groupId><artifactId>picocli</artifactId></dependency>
    <dependency><groupId>me.tongfei</groupId><artifactId>progressbar</artifactId><exclusions><exclusion><groupId>org.jline</groupId><artifactId>jline-native</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-target-gaussian</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-sampler-slice</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-diagnostic-summary</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.fermiac</groupId><artifactId>fermiac-format-csv</artifactId><version>${project.version}</version><scope>test</scope></dependency>
  </dependencies>
</project>
