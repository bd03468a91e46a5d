<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hydraft.core.solvers">
    <solver id="drain.layout" class="org.hydraft.drain.siphons.design.LayoutSolver" order="6000">
      <gives result="drain_field"/>
      <gives result="drain_line_results"/>
      <gives result="drain_offer_well_results"/>
      <gives result="drain_offer_pipe_results"/>
      <gives result="drain_offer_collector_results"/>
    </solver>
    <solver id="drain.flows" class="org.hydraft.drain.siphons.flow.FlowSolver" order="6010">
      <needs result="drain_field"/>
      <gives result="drain_solution"/>
      <gives result="drain_well_results"/>
      <gives result="drain_pipe_results"/>
      <gives result="drain_collector_results"/>
      <gives result="drain_point_results"/>
    </solver>
    <solver id="drain.protection" class="org.hydraft.drain.siphons.design.ProtectionSolver" order="6020">
      <needs result="drain_solution"/>
      <gives result="drain_area_results"/>
      <gives result="drain_relief_results"/>
    </solver>
    <solver id="drain.structures" class="org.hydraft.drain.siphons.structure.StructureSolver" order="6030">
      <needs result="drain_solution"/>
      <needs result="drain_collector_results"/>
      <gives result="drain_siphon_results"/>
      <gives result="drain_borehole_results"/>
      <gives result="drain_station_results"/>
    </solver>
    <solver id="drain.hand" class="org.hydraft.drain.siphons.hand.HandSolver" order="6040">
      <needs result="drain_solution"/>
      <gives result="drain_hand_results"/>
      <gives result="drain_round_results"/>
    </solver>
  </extension>
</plugin>
