<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.hydraft.building.ui.plumbing" name="Plumbing" icon="icons/fixture.svg" class="org.hydraft.building.ui.PlumbingEditor"/>
    <editor id="org.hydraft.building.ui.sprinklers" name="Sprinklers" icon="icons/head.svg" class="org.hydraft.building.ui.SprinklerEditor"/>
  </extension>
  <extension point="org.hydraft.ui.window">
    <editor id="org.hydraft.building.ui.plumbing" tables="plumbing_nodes" order="40"/>
    <editor id="org.hydraft.building.ui.sprinklers" tables="sprinkler_nodes sprinkler_rooms" order="41"/>
  </extension>
</plugin>
