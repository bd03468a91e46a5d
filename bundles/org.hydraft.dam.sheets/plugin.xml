<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hydraft.drawing.sheets">
    <set id="dam" order="400" class="org.hydraft.dam.sheets.set.DamSet"/>
    <sheets id="dam.sheets" set="dam" order="100" class="org.hydraft.dam.sheets.set.DamSheets"/>
  </extension>
</plugin>
