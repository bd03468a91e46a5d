<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hydraft.core.solvers">
    <solver id="water.storage" class="org.hydraft.water.structures.storage.StorageSolver" order="120">
      <needs result="water_town_results"/>
      <needs result="water_hour_results"/>
      <needs result="water_schedule_results"/>
      <needs result="water_fire_results"/>
      <gives result="water_tower_tank"/>
      <gives result="water_reservoir_results"/>
      <gives result="water_storage_hour_results"/>
    </solver>
    <solver id="water.tower" class="org.hydraft.water.structures.storage.TowerSolver" order="600">
      <needs result="water_tower_tank"/>
      <uses result="water_design_loads"/>
      <uses result="water_node_results"/>
      <gives result="water_tower_results"/>
    </solver>
    <solver id="water.station" class="org.hydraft.water.structures.pumps.StationSolver" order="610">
      <needs result="water_town_results"/>
      <needs result="water_design_loads"/>
      <needs result="water_reservoir_results"/>
      <needs result="water_case_results"/>
      <needs result="water_node_results"/>
      <needs result="water_pipe_results"/>
      <needs result="water_pipe_design_results"/>
      <gives result="water_station_results"/>
      <gives result="water_system_curve_results"/>
    </solver>
    <solver id="water.zoning" class="org.hydraft.water.structures.zoning.ZoningSolver" order="620">
      <needs result="water_design_loads"/>
      <needs result="water_reservoir_results"/>
      <needs result="water_case_results"/>
      <needs result="water_node_results"/>
      <needs result="water_pipe_results"/>
      <gives result="water_zoning_results"/>
    </solver>
  </extension>
</plugin>
