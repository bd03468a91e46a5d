<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.hydraft.wells.feature" label="Hydraft wells" version="0.1.0.qualifier">
  <requires>
    <import feature="org.hydraft.water.feature"/>
  </requires>
  <plugin id="org.hydraft.wells.model" version="0.0.0"/>
  <plugin id="org.hydraft.wells.placing" version="0.0.0"/>
  <plugin id="org.hydraft.wells.detailing" version="0.0.0"/>
  <plugin id="org.hydraft.wells.sheets" version="0.0.0"/>
  <plugin id="org.hydraft.wells.documents" version="0.0.0"/>
  <plugin id="org.hydraft.wells.ui" version="0.0.0"/>
</feature>
