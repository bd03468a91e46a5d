<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hydraft.core.models">
    <model id="building" order="300" class="org.hydraft.building.model.BuildingModel"/>
  </extension>
</plugin>
