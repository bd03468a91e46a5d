<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="items" name="Items of the specification" schema="schema/items.exsd"/>
  <extension-point id="chapters" name="Chapters of the note" schema="schema/chapters.exsd"/>

  <extension point="org.hydraft.core.generators">
    <generator id="specification" order="300" part="specification" class="org.hydraft.documents.specification.SpecificationGenerator"/>
    <generator id="note" order="400" part="note" class="org.hydraft.documents.docx.NoteGenerator"/>
  </extension>
  <extension point="org.hydraft.drawing.sheets">
    <set id="specification" order="900" class="org.hydraft.documents.specification.SpecificationSheets"/>
    <sheets id="specification.form" set="specification" class="org.hydraft.documents.specification.SpecificationSheets"/>
  </extension>
</plugin>
