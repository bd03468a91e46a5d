<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.hydraft.drain.feature" label="Hydraft drainage" version="0.1.0.qualifier">
  <plugin id="org.hydraft.drain.model" version="0.0.0"/>
  <plugin id="org.hydraft.drain.siphons" version="0.0.0"/>
  <plugin id="org.hydraft.drain.sheets" version="0.0.0"/>
  <plugin id="org.hydraft.drain.documents" version="0.0.0"/>
  <plugin id="org.hydraft.drain.ui" version="0.0.0"/>
</feature>
