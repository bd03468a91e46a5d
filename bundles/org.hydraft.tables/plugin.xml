<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hydraft.core.formats">
    <format id="csv" order="200" fileExtension="" class="org.hydraft.tables.CsvFolder"/>
  </extension>
  <extension point="org.hydraft.core.generators">
    <generator id="results" order="100" part="results" class="org.hydraft.tables.ResultFiles"/>
  </extension>
</plugin>
