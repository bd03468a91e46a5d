<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hydraft.documents.chapters">
    <chapter id="water.general" order="100" class="org.hydraft.water.documents.GeneralChapter"/>
    <chapter id="water.demand" order="110" class="org.hydraft.water.documents.DemandChapter"/>
    <chapter id="water.network" order="120" class="org.hydraft.water.documents.NetworkChapter"/>
    <chapter id="water.structures" order="130" class="org.hydraft.water.documents.StructuresChapter"/>
  </extension>
  <extension point="org.hydraft.documents.items">
    <source id="water" order="100" class="org.hydraft.water.documents.WaterItems"/>
  </extension>
</plugin>
