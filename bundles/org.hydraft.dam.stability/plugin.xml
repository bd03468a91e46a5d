<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hydraft.core.solvers">
    <solver id="dam.stability" order="2040" class="org.hydraft.dam.stability.StabilitySolver">
      <needs result="dam_section"/>
      <uses result="dam_class_results"/>
      <uses result="dam_pore_pressures"/>
      <gives result="dam_stability_results"/>
      <gives result="dam_noncircular_results"/>
      <gives result="dam_slips"/>
    </solver>
  </extension>
  <extension point="org.hydraft.dam.model.sliceMethods">
    <method id="ordinary" order="10" class="org.hydraft.dam.stability.methods.Ordinary"/>
    <method id="bishop" order="20" class="org.hydraft.dam.stability.methods.Bishop"/>
    <method id="spencer" order="30" class="org.hydraft.dam.stability.methods.Spencer"/>
    <method id="morgenstern_price" order="40" class="org.hydraft.dam.stability.methods.MorgensternPrice"/>
  </extension>
  <extension point="org.hydraft.dam.model.porePressures">
    <source id="ratio" order="10" class="org.hydraft.dam.stability.water.RatioSource"/>
    <source id="line" order="20" class="org.hydraft.dam.stability.water.LineSource"/>
    <source id="seepage" order="30" class="org.hydraft.dam.stability.water.SeepageSource"/>
    <source id="dry" order="1000000" class="org.hydraft.dam.stability.water.DrySource"/>
  </extension>
</plugin>
