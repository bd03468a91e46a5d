<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.hydraft.sewer.feature" label="Hydraft sewers" version="0.1.0.qualifier">
  <plugin id="org.hydraft.sewer.model" version="0.0.0"/>
  <plugin id="org.hydraft.sewer.flows" version="0.0.0"/>
  <plugin id="org.hydraft.sewer.design" version="0.0.0"/>
  <plugin id="org.hydraft.sewer.manholes" version="0.0.0"/>
  <plugin id="org.hydraft.sewer.sheets" version="0.0.0"/>
  <plugin id="org.hydraft.sewer.documents" version="0.0.0"/>
  <plugin id="org.hydraft.sewer.ui" version="0.0.0"/>
</feature>
