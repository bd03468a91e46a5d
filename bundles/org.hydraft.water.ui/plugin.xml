<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.hydraft.water.ui.plan" name="Water network" icon="icons/pipe.svg" class="org.hydraft.water.ui.WaterEditor"/>
  </extension>
  <extension point="org.hydraft.ui.window">
    <editor id="org.hydraft.water.ui.plan" tables="water_nodes water_zones" order="10"/>
  </extension>
</plugin>
