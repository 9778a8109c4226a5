<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>zip</id>
  <formats><format>zip</format></formats>
  <fileSets>
    <fileSet>
      <directory>target/product</directory>
      <outputDirectory/>
      <excludes><exclude>bin/fermiac</exclude></excludes>
    </fileSet>
    <fileSet>
      <directory>target/product</directory>
      <outputDirectory/>
      <includes><include>bin/fermiac</include></includes>
      <fileMode>0755</fileMode>
    </fileSet>
  </fileSets>
</assembly>
