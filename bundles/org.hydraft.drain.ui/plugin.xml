<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.hydraft.drain.ui.plan" name="Drainage" icon="icons/well.svg" class="org.hydraft.drain.ui.DrainEditor"/>
  </extension>
  <extension point="org.hydraft.ui.window">
    <editor id="org.hydraft.drain.ui.plan" tables="drain_wells drain_lines drain_areas" order="70"/>
  </extension>
</plugin>
