<?xml version="1.0" encoding="UTF-8"?>
<component xmlns="http://maven.apache.org/ASSEMBLY-COMPONENT/2.2.0">
  <files>
    <file>
      <source>${project.build.directory}/Shearlet_MRA.jar</source>
      <outputDirectory>plugins</outputDirectory>
    </file>
  </files>
  <dependencySets>
    <dependencySet>
      <includes>
        <include>net.imglib2:imglib2</include>
      </includes>
      <outputDirectory>plugins/jars</outputDirectory>
    </dependencySet>
  </dependencySets>
</component>
