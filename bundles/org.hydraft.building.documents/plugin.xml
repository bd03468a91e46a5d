<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hydraft.documents.chapters">
    <chapter id="building.plumbing" order="400" class="org.hydraft.building.documents.PlumbingChapter"/>
    <chapter id="building.sprinklers" order="410" class="org.hydraft.building.documents.SprinklerChapter"/>
  </extension>
  <extension point="org.hydraft.documents.items">
    <source id="building.plumbing" order="400" class="org.hydraft.building.documents.PlumbingItems"/>
    <source id="building.sprinklers" order="410" class="org.hydraft.building.documents.SprinklerItems"/>
  </extension>
</plugin>
