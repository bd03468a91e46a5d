<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="sheets" name="Sets of drawings and their sheets" schema="schema/sheets.exsd"/>

  <extension point="org.hydraft.core.models">
    <model id="sheets" class="org.hydraft.drawing.sheet.SheetsModel"/>
  </extension>
  <extension point="org.hydraft.core.generators">
    <generator id="sheets" order="200" part="sheets" class="org.hydraft.drawing.format.SheetFiles"/>
  </extension>
</plugin>
