<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hydraft.documents.chapters">
    <chapter id="dam.design" order="600" class="org.hydraft.dam.documents.DesignChapters"/>
    <chapter id="dam.construction" order="610" class="org.hydraft.dam.documents.ConstructionChapter"/>
  </extension>
  <extension point="org.hydraft.documents.items">
    <source id="dam" order="600" class="org.hydraft.dam.documents.DamItems"/>
  </extension>
</plugin>
