<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.hydraft.water.feature" label="Hydraft water supply" version="0.1.0.qualifier">
  <plugin id="org.hydraft.water.model" version="0.0.0"/>
  <plugin id="org.hydraft.water.demand" version="0.0.0"/>
  <plugin id="org.hydraft.water.rings" version="0.0.0"/>
  <plugin id="org.hydraft.water.design" version="0.0.0"/>
  <plugin id="org.hydraft.water.structures" version="0.0.0"/>
  <plugin id="org.hydraft.water.epanet" version="0.0.0"/>
  <plugin id="org.hydraft.water.sheets" version="0.0.0"/>
  <plugin id="org.hydraft.water.documents" version="0.0.0"/>
  <plugin id="org.hydraft.water.ui" version="0.0.0"/>
</feature>
