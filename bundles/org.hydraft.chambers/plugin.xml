<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hydraft.core.models">
    <model id="chambers" order="800" class="org.hydraft.chambers.ChambersModel"/>
  </extension>
</plugin>
