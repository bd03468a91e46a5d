<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="sheets" name="Sets of drawings and their sheets" schema="schema/sheets.exsd"/>
</plugin>
