<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hydraft.core.solvers">
    <solver id="dam.class" order="2010" class="org.hydraft.dam.structures.ClassSolver">
      <uses result="dam_section"/>
      <gives result="dam_class_results"/>
    </solver>
    <solver id="dam.crest" order="2020" class="org.hydraft.dam.structures.CrestSolver">
      <uses result="dam_section"/>
      <gives result="dam_crest_results"/>
      <gives result="dam_protection_results"/>
    </solver>
    <solver id="dam.spillway" order="2050" class="org.hydraft.dam.structures.SpillwaySolver">
      <gives result="dam_summary_results"/>
    </solver>
    <solver id="dam.tower" order="2060" class="org.hydraft.dam.structures.TowerStatics">
      <gives result="dam_summary_results"/>
    </solver>
  </extension>
</plugin>
