<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hydraft.core.solvers">
    <solver id="dam.seepage" order="2030" class="org.hydraft.dam.seepage.SeepageSolver">
      <needs result="dam_section"/>
      <uses result="dam_class_results"/>
      <gives result="dam_seepage_results"/>
      <gives result="dam_balance_results"/>
      <gives result="dam_point_results"/>
      <gives result="dam_gradient_results"/>
      <gives result="dam_pore_pressures"/>
      <gives result="dam_flow_nets"/>
    </solver>
  </extension>
</plugin>
