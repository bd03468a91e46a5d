<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="laws" name="Laws of head loss" schema="schema/laws.exsd"/>

  <extension point="org.hydraft.core.models">
    <model id="water" order="100" class="org.hydraft.water.model.WaterModel"/>
  </extension>
</plugin>
