<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hydraft.core.models">
    <model id="surge" class="org.hydraft.example.surge.SurgeModel"/>
  </extension>
  <extension point="org.hydraft.core.solvers">
    <solver id="surge" class="org.hydraft.example.surge.SurgeSolver">
      <needs result="water_pipe_design_results"/>
      <needs result="water_pipe_results"/>
      <needs result="water_node_results"/>
      <gives result="water_surge_results"/>
    </solver>
  </extension>
  <extension point="org.hydraft.drawing.sheets">
    <sheets id="surge" set="water" order="800" class="org.hydraft.example.surge.SurgeSheet"/>
  </extension>
</plugin>
