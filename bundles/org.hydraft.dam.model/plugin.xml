<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="porePressures" name="Sources of pore pressure" schema="schema/porePressures.exsd"/>
  <extension-point id="sliceMethods" name="Methods of slices" schema="schema/sliceMethods.exsd"/>

  <extension point="org.hydraft.core.models">
    <model id="dam" order="400" class="org.hydraft.dam.model.DamModel"/>
  </extension>
  <extension point="org.hydraft.core.solvers">
    <solver id="dam.section" order="2000" class="org.hydraft.dam.model.section.SectionSolver">
      <gives result="dam_section"/>
    </solver>
    <solver id="dam.plausibility" order="2005" class="org.hydraft.dam.model.section.Plausibility">
      <uses result="dam_section"/>
    </solver>
  </extension>
</plugin>
