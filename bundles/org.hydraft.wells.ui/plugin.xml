<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.hydraft.wells.ui.well" name="Well" icon="icons/well.svg" class="org.hydraft.wells.ui.WellEditor"/>
  </extension>
  <extension point="org.hydraft.ui.window">
    <editor id="org.hydraft.wells.ui.well" tables="wells" order="20"/>
    <command id="org.hydraft.wells.ui.place" menu="calculate" order="600" icon="well" class="org.hydraft.wells.ui.PlaceCommand"/>
    <command id="org.hydraft.wells.ui.adopt" menu="calculate" order="610" class="org.hydraft.wells.ui.AdoptCommand"/>
    <command id="org.hydraft.wells.ui.renumber" menu="calculate" order="620" class="org.hydraft.wells.ui.RenumberCommand"/>
  </extension>
  <extension point="org.hydraft.ui.network.overlays">
    <overlay id="wells" nodes="water_nodes" class="org.hydraft.wells.ui.WellOverlay"/>
  </extension>
</plugin>
