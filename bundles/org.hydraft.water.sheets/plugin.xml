<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hydraft.drawing.sheets">
    <set id="water" order="100" class="org.hydraft.water.sheets.set.WaterSet"/>
    <sheets id="water.general" set="water" order="0" class="org.hydraft.water.sheets.set.GeneralData"/>
    <sheets id="water.plan" set="water" order="100" class="org.hydraft.water.sheets.network.PlanSheets"/>
    <sheets id="water.schemes" set="water" order="200" class="org.hydraft.water.sheets.network.SchemeSheets"/>
    <sheets id="water.profiles" set="water" order="300" class="org.hydraft.water.sheets.profile.ProfileSheets"/>
    <sheets id="water.maps" set="water" order="400" class="org.hydraft.water.sheets.network.HeadMapSheets"/>
    <sheets id="water.charts" set="water" order="500" class="org.hydraft.water.sheets.chart.ChartSheets"/>
    <sheets id="water.structures" set="water" order="600" class="org.hydraft.water.sheets.structure.StructureSheets"/>
  </extension>
  <extension point="org.hydraft.core.solvers">
    <solver id="water.routes" order="900" class="org.hydraft.water.sheets.profile.RouteCheck"/>
    <solver id="water.buried" class="org.hydraft.water.sheets.profile.BuriedMains">
      <needs result="water_pipe_design_results"/>
      <uses result="landmarks"/>
      <gives result="buried_pipes"/>
    </solver>
  </extension>
</plugin>
