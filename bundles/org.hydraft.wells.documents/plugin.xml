<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hydraft.documents.chapters">
    <chapter id="wells" order="150" class="org.hydraft.wells.documents.WellsChapter"/>
  </extension>
  <extension point="org.hydraft.documents.items">
    <source id="wells" order="150" class="org.hydraft.wells.documents.WellItems"/>
  </extension>
</plugin>
