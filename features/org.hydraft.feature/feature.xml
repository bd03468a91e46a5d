<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.hydraft.feature" label="Hydraft platform" version="0.1.0.qualifier">
  <plugin id="org.hydraft.model" version="0.0.0"/>
  <plugin id="org.hydraft.numerics" version="0.0.0"/>
  <plugin id="org.hydraft.hydraulics" version="0.0.0"/>
  <plugin id="org.hydraft.core" version="0.0.0"/>
  <plugin id="org.hydraft.tables" version="0.0.0"/>
  <plugin id="org.hydraft.chambers" version="0.0.0"/>
  <plugin id="org.hydraft.drawing" version="0.0.0"/>
  <plugin id="org.hydraft.documents" version="0.0.0"/>
  <plugin id="org.hydraft.basemap" version="0.0.0"/>
  <plugin id="org.hydraft.cli" version="0.0.0"/>
  <plugin id="org.hydraft.gef.compat" version="0.0.0"/>
  <plugin id="org.hydraft.ui" version="0.0.0"/>
  <plugin id="org.hydraft.ui.network" version="0.0.0"/>
  <plugin id="org.hydraft.ui.views" version="0.0.0"/>
  <plugin id="org.hydraft.ui.sheets" version="0.0.0"/>

  <!-- What these bundles require is added by the build. Below is only what no manifest asks for. -->
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.apache.batik.constants" version="0.0.0"/>
  <plugin id="org.apache.batik.i18n" version="0.0.0"/>
  <plugin id="org.apache.batik.util" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" version="0.0.0" os="linux" ws="gtk" arch="x86_64"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" version="0.0.0" os="win32" ws="win32" arch="x86_64"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" version="0.0.0" os="macosx" ws="cocoa" arch="aarch64"/>
  <plugin id="org.eclipse.e4.ui.swt.gtk" version="0.0.0" os="linux" ws="gtk"/>
  <plugin id="org.eclipse.e4.ui.swt.win32" version="0.0.0" os="win32" ws="win32"/>
  <plugin id="org.eclipse.e4.ui.workbench.renderers.swt.cocoa" version="0.0.0" os="macosx" ws="cocoa"/>
</feature>
