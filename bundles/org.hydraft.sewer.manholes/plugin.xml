<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hydraft.core.solvers">
    <solver id="sewer.manholes" class="org.hydraft.sewer.manholes.ManholeSolver">
      <needs result="sewer_tree"/>
      <needs result="sewer_pipe_results"/>
      <needs result="sewer_manhole_results"/>
      <gives result="sewer_intermediate_manhole_results"/>
      <gives result="sewer_chamber_results"/>
      <gives result="sewer_part_results"/>
      <gives result="sewer_drop_results"/>
      <gives result="sewer_trench_results"/>
    </solver>
  </extension>
</plugin>
