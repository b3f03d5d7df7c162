<?xml version="1.0" encoding="UTF-8"?>
<!-- A whole ImageJ with the plugin, for "./shearlet imagej" and the integration tests. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>home</id>
  <formats>
    <format>dir</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <componentDescriptors>
    <componentDescriptor>plugins-folder.xml</componentDescriptor>
  </componentDescriptors>
  <dependencySets>
    <dependencySet>
      <includes>
        <include>net.imagej:ij</include>
      </includes>
      <outputFileNameMapping>ij.jar</outputFileNameMapping>
    </dependencySet>
  </dependencySets>
</assembly>
