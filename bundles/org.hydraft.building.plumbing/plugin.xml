<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hydraft.core.solvers">
    <solver id="building.plumbing" class="org.hydraft.building.plumbing.PlumbingSolver">
      <uses result="water_node_results"/>
      <gives result="plumbing_pipe_results"/>
      <gives result="plumbing_node_results"/>
      <gives result="plumbing_roof_results"/>
      <gives result="plumbing_summary_results"/>
      <gives result="plumbing_plant_results"/>
      <gives result="plumbing_flow_results"/>
      <gives result="plumbing_path_results"/>
      <gives result="plumbing_fire_results"/>
      <gives result="plumbing_loop_results"/>
      <gives result="plumbing_stack_results"/>
      <gives result="plumbing_access_results"/>
      <gives result="plumbing_discharge_results"/>
    </solver>
  </extension>
</plugin>
