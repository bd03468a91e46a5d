<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hydraft.core.solvers">
    <solver id="water.network" class="org.hydraft.water.rings.setup.NetworkSetup">
      <needs result="water_design_loads"/>
      <needs result="water_tower_tank"/>
      <gives result="water_network"/>
      <gives result="water_case_solver"/>
    </solver>
    <solver id="water.rings" class="org.hydraft.water.rings.report.RingSolver">
      <needs result="water_case_solver"/>
      <needs result="water_designed_bores"/>
      <needs result="water_reservoir_results"/>
      <uses result="water_first_flow_results"/>
      <gives result="water_pipe_design_results"/>
      <gives result="water_pipe_results"/>
      <gives result="water_node_results"/>
      <gives result="water_case_results"/>
      <gives result="water_ring_results"/>
      <gives result="water_ring_pipe_results"/>
      <gives result="water_round_results"/>
      <gives result="water_round_pipe_results"/>
      <gives result="water_balancing_results"/>
    </solver>
    <solver id="water.sweeps" class="org.hydraft.water.rings.sweep.SweepSolver" order="950">
      <needs result="water_case_solver"/>
      <needs result="water_designed_bores"/>
      <gives result="water_fire_sweep_results"/>
      <gives result="water_outage_results"/>
    </solver>
  </extension>
</plugin>
