<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hydraft.core.solvers">
    <solver id="water.distribution" class="org.hydraft.water.design.distribution.DistributionSolver">
      <needs result="water_network"/>
      <gives result="water_first_flow_results"/>
      <gives result="water_distributions"/>
    </solver>
    <solver id="water.sizing" class="org.hydraft.water.design.size.SizingSolver">
      <needs result="water_network"/>
      <needs result="water_distributions"/>
      <needs result="water_design_loads"/>
      <needs result="water_reservoir_results"/>
      <gives result="water_designed_bores"/>
      <gives result="water_sizing_results"/>
      <gives result="water_size_choice_results"/>
      <gives result="water_limit_flow_results"/>
      <gives result="water_variant_results"/>
    </solver>
    <solver id="water.pressure_classes" class="org.hydraft.water.design.strength.PressureClassSolver">
      <needs result="water_network"/>
      <needs result="water_node_results"/>
      <gives result="water_pressure_class_results"/>
    </solver>
  </extension>
</plugin>
