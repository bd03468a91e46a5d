<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.hydraft.ui.sheets.documents" name="Documents" class="org.hydraft.ui.sheets.DocumentsEditor"
        icon="platform:/plugin/org.hydraft.ui/icons/sheet.svg"/>
  </extension>
  <extension point="org.hydraft.ui.window">
    <editor id="org.hydraft.ui.sheets.documents" order="900"/>
    <command id="org.hydraft.ui.sheets.titleBlock" menu="file" order="910" icon="form" class="org.hydraft.ui.sheets.TitleBlockCommand"/>
    <command id="org.hydraft.ui.sheets.print" menu="file" order="920" icon="print" class="org.hydraft.ui.sheets.PrintCommand"/>
    <command id="org.hydraft.ui.sheets.export" menu="file" order="930" icon="export" toolbar="true" class="org.hydraft.ui.sheets.ExportCommand"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.hydraft.ui.sheets.print" name="Print"/>
    <command id="org.hydraft.ui.sheets.export" name="Export All Documents"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key schemeId="org.hydraft.ui.keys" sequence="M1+P" commandId="org.hydraft.ui.sheets.print"/>
    <key schemeId="org.hydraft.ui.keys" sequence="M1+E" commandId="org.hydraft.ui.sheets.export"/>
  </extension>
</plugin>
