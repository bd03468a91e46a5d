<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hydraft.core.models">
    <model id="wells" order="110" class="org.hydraft.wells.model.WellsModel"/>
  </extension>
</plugin>
