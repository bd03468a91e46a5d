<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hydraft.drawing.sheets">
    <set id="plumbing" order="400" class="org.hydraft.building.sheets.PlumbingSet"/>
    <sheets id="plumbing.plans" set="plumbing" order="100" class="org.hydraft.building.sheets.PlumbingSet"/>
    <sheets id="plumbing.schemes" set="plumbing" order="200" class="org.hydraft.building.sheets.PlumbingSchemes"/>
    <sheets id="plumbing.tables" set="plumbing" order="300" class="org.hydraft.building.sheets.CalculationTables"/>
    <set id="sprinklers" order="410" class="org.hydraft.building.sheets.SprinklerSet"/>
    <sheets id="sprinklers.all" set="sprinklers" order="100" class="org.hydraft.building.sheets.SprinklerSet"/>
  </extension>
</plugin>
