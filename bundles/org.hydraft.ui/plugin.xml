<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="window" name="Editors, views and commands" schema="schema/window.exsd"/>

  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.hydraft.ui.window.DesktopApplication"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Hydraft" application="org.hydraft.ui.application">
      <property name="appName" value="Hydraft"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.hydraft.ui.start" name="Start" class="org.hydraft.ui.window.StartPerspective" fixed="true"/>
    <perspective id="org.hydraft.ui.design" name="Design" class="org.hydraft.ui.window.DesignPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.hydraft.ui.startPage" name="Start" class="org.hydraft.ui.window.StartPage"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.hydraft.ui.new" name="New"/>
    <command id="org.hydraft.ui.open" name="Open"/>
    <command id="org.hydraft.ui.save" name="Save"/>
    <command id="org.hydraft.ui.saveAs" name="Save As"/>
    <command id="org.hydraft.ui.close" name="Close Project"/>
    <command id="org.hydraft.ui.exit" name="Exit"/>
    <command id="org.hydraft.ui.undo" name="Undo"/>
    <command id="org.hydraft.ui.redo" name="Redo"/>
    <command id="org.hydraft.ui.calculate" name="Calculate"/>
    <command id="org.hydraft.ui.stop" name="Stop Calculating"/>
    <command id="org.hydraft.ui.keys" name="Keys and Mouse"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <!-- It has no parent, so that none of the IDE's shortcuts is left. -->
    <scheme id="org.hydraft.ui.keys" name="Hydraft"/>
    <key schemeId="org.hydraft.ui.keys" sequence="M1+N" commandId="org.hydraft.ui.new"/>
    <key schemeId="org.hydraft.ui.keys" sequence="M1+O" commandId="org.hydraft.ui.open"/>
    <key schemeId="org.hydraft.ui.keys" sequence="M1+S" commandId="org.hydraft.ui.save"/>
    <key schemeId="org.hydraft.ui.keys" sequence="M1+M2+S" commandId="org.hydraft.ui.saveAs"/>
    <key schemeId="org.hydraft.ui.keys" sequence="M1+W" commandId="org.hydraft.ui.close"/>
    <key schemeId="org.hydraft.ui.keys" sequence="M1+Q" commandId="org.hydraft.ui.exit"/>
    <key schemeId="org.hydraft.ui.keys" sequence="M1+Z" commandId="org.hydraft.ui.undo"/>
    <key schemeId="org.hydraft.ui.keys" sequence="M1+Y" commandId="org.hydraft.ui.redo"/>
    <key schemeId="org.hydraft.ui.keys" sequence="M1+M2+Z" commandId="org.hydraft.ui.redo"/>
    <key schemeId="org.hydraft.ui.keys" sequence="F5" commandId="org.hydraft.ui.calculate"/>
    <key schemeId="org.hydraft.ui.keys" sequence="M2+F5" commandId="org.hydraft.ui.stop"/>
    <key schemeId="org.hydraft.ui.keys" sequence="F1" commandId="org.hydraft.ui.keys"/>
    <key schemeId="org.hydraft.ui.keys" sequence="M1+X" commandId="org.eclipse.ui.edit.cut"/>
    <key schemeId="org.hydraft.ui.keys" sequence="M1+C" commandId="org.eclipse.ui.edit.copy"/>
    <key schemeId="org.hydraft.ui.keys" sequence="M1+V" commandId="org.eclipse.ui.edit.paste"/>
    <key schemeId="org.hydraft.ui.keys" sequence="DEL" commandId="org.eclipse.ui.edit.delete"/>
    <key schemeId="org.hydraft.ui.keys" sequence="M1+A" commandId="org.eclipse.ui.edit.selectAll"/>
    <key schemeId="org.hydraft.ui.keys" sequence="M1+F" commandId="org.eclipse.ui.edit.findReplace"/>
  </extension>
</plugin>
