<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hydraft.core.solvers">
    <solver id="water.demand" class="org.hydraft.water.demand.town.TownSolver" order="100">
      <gives result="water_consumer_results"/>
      <gives result="water_consumer_hour_results"/>
      <gives result="water_hour_results"/>
      <gives result="water_town_results"/>
      <gives result="water_schedule_results"/>
      <gives result="water_schedule_hour_results"/>
      <gives result="water_stage_results"/>
      <gives result="water_fire_results"/>
    </solver>
    <solver id="water.loads" class="org.hydraft.water.demand.nodal.LoadSolver" order="110">
      <needs result="water_consumer_hour_results"/>
      <needs result="water_hour_results"/>
      <needs result="water_town_results"/>
      <needs result="water_fire_results"/>
      <gives result="water_design_loads"/>
      <gives result="water_node_share_results"/>
      <gives result="water_nodal_demand_results"/>
    </solver>
  </extension>
</plugin>
