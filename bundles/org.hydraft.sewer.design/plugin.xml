<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hydraft.core.solvers">
    <solver id="sewer.design" class="org.hydraft.sewer.design.DesignSolver">
      <needs result="sewer_tree"/>
      <needs result="sewer_catchments"/>
      <needs result="sewer_flow_results"/>
      <needs result="sewer_town_flow_results"/>
      <uses result="buried_pipes"/>
      <gives result="sewer_pipe_results"/>
      <gives result="sewer_manhole_results"/>
      <gives result="sewer_summary_results"/>
      <gives result="sewer_method_results"/>
      <gives result="sewer_crossing_results"/>
    </solver>
  </extension>
</plugin>
