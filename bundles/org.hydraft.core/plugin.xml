<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="models" name="Metamodels and catalogues" schema="schema/models.exsd"/>
  <extension-point id="solvers" name="Solvers" schema="schema/solvers.exsd"/>
  <extension-point id="generators" name="Document generators" schema="schema/generators.exsd"/>
  <extension-point id="formats" name="File formats" schema="schema/formats.exsd"/>

  <extension point="org.hydraft.core.formats">
    <format id="project" order="100" fileExtension="hydraft" class="org.hydraft.core.file.ProjectFile"/>
  </extension>
</plugin>
