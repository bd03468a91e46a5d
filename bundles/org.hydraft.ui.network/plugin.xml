<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="overlays" name="What one field shows on the plan of another" schema="schema/overlays.exsd"/>
  <extension point="org.hydraft.ui.window">
    <command id="org.hydraft.ui.network.underlay" menu="import" order="200" icon="underlay" class="org.hydraft.ui.network.actions.PlanCommand:ADD_UNDERLAY"/>
    <command id="org.hydraft.ui.network.terrain" menu="import" order="210" class="org.hydraft.ui.network.actions.PlanCommand:IMPORT_TERRAIN"/>
    <command id="org.hydraft.ui.network.dxf" menu="export" order="200" class="org.hydraft.ui.network.actions.PlanCommand:EXPORT_DXF"/>
    <command id="org.hydraft.ui.network.geoJson" menu="export" order="210" class="org.hydraft.ui.network.actions.PlanCommand:EXPORT_GEOJSON"/>
    <command id="org.hydraft.ui.network.fit" menu="view" order="200" icon="zoom-fit" class="org.hydraft.ui.network.actions.PlanCommand:FIT"/>
    <command id="org.hydraft.ui.network.fitSelection" menu="view" order="210" class="org.hydraft.ui.network.actions.PlanCommand:FIT_SELECTION"/>
    <command id="org.hydraft.ui.network.fitUnderlay" menu="view" order="220" class="org.hydraft.ui.network.actions.PlanCommand:FIT_UNDERLAY"/>
    <command id="org.hydraft.ui.network.renumber" menu="draw" order="100" class="org.hydraft.ui.network.actions.PlanCommand:RENUMBER"/>
    <command id="org.hydraft.ui.network.move" menu="draw" order="103" class="org.hydraft.ui.network.actions.PlanCommand:MOVE"/>
    <command id="org.hydraft.ui.network.join" menu="draw" order="106" class="org.hydraft.ui.network.actions.PlanCommand:JOIN"/>
    <command id="org.hydraft.ui.network.reverse" menu="draw" order="110" class="org.hydraft.ui.network.actions.PlanCommand:REVERSE"/>
    <command id="org.hydraft.ui.network.straighten" menu="draw" order="120" class="org.hydraft.ui.network.actions.PlanCommand:STRAIGHTEN"/>
    <command id="org.hydraft.ui.network.selectNodes" menu="draw" order="200" class="org.hydraft.ui.network.actions.PlanCommand:SELECT_NODES"/>
    <command id="org.hydraft.ui.network.selectLinks" menu="draw" order="210" class="org.hydraft.ui.network.actions.PlanCommand:SELECT_LINKS"/>
    <command id="org.hydraft.ui.network.trace" menu="draw" order="300" class="org.hydraft.ui.network.actions.PlanCommand:TRACE_LAYERS"/>
    <command id="org.hydraft.ui.network.contours" menu="draw" order="310" class="org.hydraft.ui.network.actions.PlanCommand:TERRAIN_FROM_LAYERS"/>
  </extension>
</plugin>
