<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hydraft.drawing.sheets">
    <set id="sewer" order="300" class="org.hydraft.sewer.sheets.set.SewerSet"/>
    <sheets id="sewer.plan" set="sewer" order="100" class="org.hydraft.sewer.sheets.set.PlanSheets"/>
    <sheets id="sewer.profiles" set="sewer" order="200" class="org.hydraft.sewer.sheets.set.ProfileSheets"/>
    <sheets id="sewer.tables" set="sewer" order="300" class="org.hydraft.sewer.sheets.set.TableSheets"/>
  </extension>
</plugin>
