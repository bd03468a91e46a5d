<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.hydraft.ui.views.project" name="Project" class="org.hydraft.ui.views.ProjectView"
        icon="platform:/plugin/org.hydraft.ui/icons/tree.svg"/>
    <view id="org.hydraft.ui.views.properties" name="Properties" class="org.hydraft.ui.views.PropertiesView"
        icon="platform:/plugin/org.hydraft.ui/icons/properties.svg"/>
    <view id="org.hydraft.ui.views.table" name="Tables" class="org.hydraft.ui.views.TableView"
        icon="platform:/plugin/org.hydraft.ui/icons/table.svg"/>
    <view id="org.hydraft.ui.views.findings" name="Findings" class="org.hydraft.ui.views.FindingsView"
        icon="platform:/plugin/org.hydraft.ui/icons/warning.svg"/>
    <view id="org.hydraft.ui.views.steps" name="Steps" class="org.hydraft.ui.views.StepsView"
        icon="platform:/plugin/org.hydraft.ui/icons/steps.svg"/>
    <view id="org.hydraft.ui.views.plot" name="Plot" class="org.hydraft.ui.views.plot.PlotView"
        icon="platform:/plugin/org.hydraft.ui/icons/plot.svg"/>
  </extension>
  <extension point="org.hydraft.ui.window">
    <view id="org.hydraft.ui.views.project" place="left" order="10"/>
    <view id="org.hydraft.ui.views.properties" place="right" order="20"/>
    <view id="org.hydraft.ui.views.table" place="bottom" order="30"/>
    <view id="org.hydraft.ui.views.findings" place="bottom" order="40"/>
    <view id="org.hydraft.ui.views.steps" place="bottom" order="50"/>
    <view id="org.hydraft.ui.views.plot" place="bottom" order="60"/>
  </extension>
</plugin>
