<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.fermiac</groupId><artifactId>fermiac-formats</artifactId><version>1.0.0</version></parent>
  <artifactId>fermiac-format-arviz</artifactId>
  <description>The netCDF files of ArviZ</description>
  <dependencies>
    <dependency><groupId>io.jhdf</groupId><artifactId>jhdf</artifactId><exclusions><exclusion><groupId>com.ning</groupId><artifactId>*</artifactId></exclusion><exclusion><groupId>*</groupId><artifactId>lz4-java</artifactId></exclusion></exclusions></dependency>
    <!-- jHDF needs this at run time alone, and bnd embeds only what is on the compile path. -->
    <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-api</artifactId><version>2.0.18</version></dependency>
  </dependencies>
</project>
