<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hydraft.core.solvers">
    <solver id="wells.detailing" order="710" class="org.hydraft.wells.detailing.DetailingSolver">
      <needs result="well_layout"/>
      <gives result="well_detailing"/>
      <gives result="landmarks"/>
      <gives result="well_results"/>
      <gives result="well_part_results"/>
      <gives result="well_total_results"/>
      <gives result="well_thrust_results"/>
      <gives result="well_crossing_results"/>
    </solver>
  </extension>
</plugin>
