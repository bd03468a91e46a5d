<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hydraft.documents.chapters">
    <chapter id="drain" order="700" class="org.hydraft.drain.documents.DrainChapter"/>
  </extension>
  <extension point="org.hydraft.documents.items">
    <source id="drain" order="700" class="org.hydraft.drain.documents.DrainItems"/>
  </extension>
</plugin>
