<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hydraft.core.solvers">
    <solver id="building.sprinklers" class="org.hydraft.building.sprinklers.SprinklerSolver">
      <uses result="water_node_results"/>
      <gives result="sprinkler_node_results"/>
      <gives result="sprinkler_pipe_results"/>
      <gives result="sprinkler_summary_results"/>
      <gives result="sprinkler_head_results"/>
      <gives result="sprinkler_step_results"/>
      <gives result="sprinkler_supply_results"/>
      <gives result="sprinkler_curve_results"/>
    </solver>
  </extension>
</plugin>
