<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.hydraft.dam.ui.section" name="Dam" icon="icons/dam.svg" class="org.hydraft.dam.ui.SectionEditor"/>
  </extension>
  <extension point="org.hydraft.ui.window">
    <editor id="org.hydraft.dam.ui.section" tables="dam_zones dam_axis" order="400"/>
  </extension>
</plugin>
