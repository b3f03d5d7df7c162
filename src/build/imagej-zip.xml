<?xml version="1.0" encoding="UTF-8"?>
<!-- What plain ImageJ needs, laid out to be unpacked into its folder. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>imagej</id>
  <formats>
    <format>zip</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <componentDescriptors>
    <componentDescriptor>plugins-folder.xml</componentDescriptor>
  </componentDescriptors>
</assembly>
