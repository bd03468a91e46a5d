<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.hydraft.water.ui.plan" name="Water network" icon="icons/pipe.svg" class="org.hydraft.water.ui.WaterEditor"/>
  </extension>
  <extension point="org.hydraft.ui.window">
    <editor id="org.hydraft.water.ui.plan" tables="water_nodes water_zones" order="10"/>
    <command id="org.hydraft.water.ui.run" menu="calculate" order="500" class="org.hydraft.water.ui.TimedRunCommand"/>
    <command id="org.hydraft.water.ui.fires" menu="calculate" order="510" icon="fire" class="org.hydraft.water.ui.FireSweepCommand"/>
    <command id="org.hydraft.water.ui.outages" menu="calculate" order="520" icon="valve" class="org.hydraft.water.ui.OutageSweepCommand"/>
    <command id="org.hydraft.water.ui.endSweeps" menu="calculate" order="530" class="org.hydraft.water.ui.EndSweepsCommand"/>
  </extension>
</plugin>
