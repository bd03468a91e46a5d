<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hydraft.drawing.sheets">
    <sheets id="wells" set="water" order="700" class="org.hydraft.wells.sheets.WellSheets"/>
  </extension>
</plugin>
