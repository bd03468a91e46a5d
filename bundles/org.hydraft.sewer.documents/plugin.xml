<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hydraft.documents.chapters">
    <chapter id="sewer" order="300" class="org.hydraft.sewer.documents.SewerChapter"/>
  </extension>
  <extension point="org.hydraft.documents.items">
    <source id="sewer" order="300" class="org.hydraft.sewer.documents.SewerItems"/>
  </extension>
</plugin>
