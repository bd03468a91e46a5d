<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hydraft.core.solvers">
    <solver id="wells.placing" order="700" class="org.hydraft.wells.placing.PlacingSolver">
      <needs result="water_network"/>
      <needs result="water_pipe_design_results"/>
      <needs result="water_pipe_results"/>
      <needs result="water_node_results"/>
      <gives result="well_layout"/>
      <gives result="well_section_results"/>
      <gives result="well_drain_results"/>
    </solver>
    <solver id="wells.utilities" order="720" class="org.hydraft.wells.placing.UtilitySolver">
      <needs result="water_pipe_design_results"/>
      <needs result="landmarks"/>
      <needs result="well_crossing_results"/>
    </solver>
  </extension>
</plugin>
