<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hydraft.core.solvers">
    <solver id="sewer.layout" class="org.hydraft.sewer.flows.LayoutSolver">
      <gives result="sewer_tree"/>
    </solver>
    <solver id="sewer.catchments" class="org.hydraft.sewer.flows.CatchmentSolver">
      <gives result="sewer_catchments"/>
      <gives result="sewer_block_results"/>
    </solver>
    <solver id="sewer.flows" class="org.hydraft.sewer.flows.FlowSolver">
      <needs result="sewer_tree"/>
      <needs result="sewer_catchments"/>
      <needs result="sewer_block_results"/>
      <uses result="plumbing_discharge_results"/>
      <gives result="sewer_plant_results"/>
      <gives result="sewer_town_flow_results"/>
      <gives result="sewer_flow_results"/>
    </solver>
  </extension>
</plugin>
