<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.throughline.feature" label="Throughline" version="0.1.0.qualifier" provider-name="Throughline">
  <description>Model-driven design of robot controllers, from USDM requirements to verified simulation.</description>

  <plugin id="org.throughline.model" version="0.0.0"/>
  <plugin id="org.throughline.lang" version="0.0.0"/>
  <plugin id="org.throughline.lang.ide" version="0.0.0"/>
  <plugin id="org.throughline.sim" version="0.0.0"/>
  <plugin id="org.throughline.compiler" version="0.0.0"/>
  <plugin id="org.throughline.trace" version="0.0.0"/>
  <plugin id="org.throughline.study" version="0.0.0"/>
  <plugin id="org.throughline.diagram" version="0.0.0"/>
  <plugin id="org.throughline.report" version="0.0.0"/>
  <plugin id="org.throughline.poi" version="0.0.0"/>
  <plugin id="org.throughline.exchange" version="0.0.0"/>
  <plugin id="org.throughline.engine" version="0.0.0"/>
  <plugin id="org.throughline.cli" version="0.0.0"/>
  <plugin id="org.throughline.ui" version="0.0.0"/>
  <plugin id="org.throughline.ui.editor" version="0.0.0"/>
  <plugin id="org.throughline.ui.diagram" version="0.0.0"/>
  <plugin id="org.throughline.ui.trace" version="0.0.0"/>
  <plugin id="org.throughline.ui.sim" version="0.0.0"/>
  <plugin id="org.throughline.ui.study" version="0.0.0"/>
</feature>
