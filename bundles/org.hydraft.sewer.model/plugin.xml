<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hydraft.core.models">
    <model id="sewer" order="200" class="org.hydraft.sewer.model.SewerModel"/>
  </extension>
</plugin>
