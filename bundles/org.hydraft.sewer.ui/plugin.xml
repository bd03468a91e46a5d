<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.hydraft.sewer.ui.plan" name="Sewer plan" icon="icons/reach.svg" class="org.hydraft.sewer.ui.SewerEditor"/>
    <editor id="org.hydraft.sewer.ui.profile" name="Sewer profile" icon="icons/profile.svg" class="org.hydraft.sewer.ui.profile.ProfileEditor"/>
  </extension>
  <extension point="org.hydraft.ui.window">
    <editor id="org.hydraft.sewer.ui.plan" tables="sewer_manholes sewer_blocks" order="30"/>
    <editor id="org.hydraft.sewer.ui.profile" tables="sewer_pipes" order="31"/>
  </extension>
  <extension point="org.hydraft.ui.network.overlays">
    <overlay id="sewer" nodes="sewer_manholes" class="org.hydraft.sewer.ui.SewerOverlay"/>
  </extension>
</plugin>
