<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hydraft.drawing.sheets">
    <set id="drain" order="650" class="org.hydraft.drain.sheets.DrainSet"/>
    <sheets id="drain.plan" set="drain" order="100" class="org.hydraft.drain.sheets.PlanSheets"/>
    <sheets id="drain.profiles" set="drain" order="200" class="org.hydraft.drain.sheets.ProfileSheets"/>
    <sheets id="drain.wells" set="drain" order="300" class="org.hydraft.drain.sheets.WellSheets"/>
    <sheets id="drain.chambers" set="drain" order="400" class="org.hydraft.drain.sheets.ChamberSheets"/>
  </extension>
  <extension point="org.hydraft.core.solvers">
    <solver id="drain.contours" class="org.hydraft.drain.sheets.ContourSolver" order="6050">
      <needs result="drain_solution"/>
      <gives result="drain_contours"/>
    </solver>
  </extension>
</plugin>
