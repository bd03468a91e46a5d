<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hydraft.core.solvers">
    <solver id="dam.earthworks" order="2070" class="org.hydraft.dam.earthworks.EarthworksSolver">
      <uses result="dam_section"/>
      <uses result="dam_crest_results"/>
      <gives result="dam_axis_profile"/>
      <gives result="dam_segment_results"/>
      <gives result="dam_work_results"/>
      <gives result="dam_summary_results"/>
    </solver>
  </extension>
</plugin>
