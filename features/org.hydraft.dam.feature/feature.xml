<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.hydraft.dam.feature" label="Hydraft earth dams" version="0.1.0.qualifier">
  <plugin id="org.hydraft.dam.model" version="0.0.0"/>
  <plugin id="org.hydraft.dam.seepage" version="0.0.0"/>
  <plugin id="org.hydraft.dam.stability" version="0.0.0"/>
  <plugin id="org.hydraft.dam.structures" version="0.0.0"/>
  <plugin id="org.hydraft.dam.earthworks" version="0.0.0"/>
  <plugin id="org.hydraft.dam.sheets" version="0.0.0"/>
  <plugin id="org.hydraft.dam.documents" version="0.0.0"/>
  <plugin id="org.hydraft.dam.ui" version="0.0.0"/>
</feature>
