<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hydraft.core.models">
    <model id="chambers" class="org.hydraft.chambers.ChambersModel"/>
  </extension>
</plugin>
