<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hydraft.core.formats">
    <format id="water.epanet" order="400" fileExtension="inp" class="org.hydraft.water.epanet.InpFile"/>
  </extension>
</plugin>
