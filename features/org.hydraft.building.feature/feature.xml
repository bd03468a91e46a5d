<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.hydraft.building.feature" label="Hydraft buildings" version="0.1.0.qualifier">
  <plugin id="org.hydraft.building.model" version="0.0.0"/>
  <plugin id="org.hydraft.building.sprinklers" version="0.0.0"/>
  <plugin id="org.hydraft.building.plumbing" version="0.0.0"/>
  <plugin id="org.hydraft.building.sheets" version="0.0.0"/>
  <plugin id="org.hydraft.building.documents" version="0.0.0"/>
  <plugin id="org.hydraft.building.ui" version="0.0.0"/>
</feature>
