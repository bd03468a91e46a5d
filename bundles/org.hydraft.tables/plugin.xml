<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hydraft.core.formats">
    <format id="csv" order="200" fileExtension="" class="org.hydraft.tables.CsvFolder"/>
    <format id="xlsx" order="150" fileExtension="xlsx" class="org.hydraft.tables.xlsx.XlsxFormat"/>
    <format id="table" order="210" fileExtension="csv" class="org.hydraft.tables.LoneTable"/>
  </extension>
  <extension point="org.hydraft.core.generators">
    <generator id="results" order="100" part="results" class="org.hydraft.tables.ResultFiles"/>
  </extension>
</plugin>
