<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="window" name="Editors, views and commands" schema="schema/window.exsd"/>
</plugin>
