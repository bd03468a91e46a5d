<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hydraft.core.models">
    <model id="drain" order="450" class="org.hydraft.drain.model.DrainModel"/>
  </extension>
</plugin>
