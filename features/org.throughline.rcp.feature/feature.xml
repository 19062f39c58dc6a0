<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.throughline.rcp.feature" label="Throughline with the Eclipse platform" version="0.1.0.qualifier"
    provider-name="Throughline">
  <includes id="org.throughline.feature" version="0.0.0"/>

  <!-- Only what nothing requires: p2 adds the requirements. -->
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.ui.ide.application" version="0.0.0"/>
  <plugin id="org.eclipse.ui.navigator.resources" version="0.0.0"/>
  <plugin id="org.eclipse.ui.forms" version="0.0.0"/>
  <plugin id="org.eclipse.ui.themes" version="0.0.0"/>
  <plugin id="org.eclipse.ui.views.log" version="0.0.0"/>
  <plugin id="org.eclipse.search" version="0.0.0"/>
  <plugin id="org.eclipse.compare" version="0.0.0"/>
  <plugin id="org.eclipse.ltk.ui.refactoring" version="0.0.0"/>

  <plugin id="org.throughline.nl.compare" version="0.0.0"/>
  <plugin id="org.throughline.nl.e4.ui.dialogs" version="0.0.0"/>
  <plugin id="org.throughline.nl.e4.ui.workbench.addons.swt" version="0.0.0"/>
  <plugin id="org.throughline.nl.e4.ui.workbench.renderers.swt" version="0.0.0"/>
  <plugin id="org.throughline.nl.e4.ui.workbench.swt" version="0.0.0"/>
  <plugin id="org.throughline.nl.jface" version="0.0.0"/>
  <plugin id="org.throughline.nl.ltk.ui.refactoring" version="0.0.0"/>
  <plugin id="org.throughline.nl.search" version="0.0.0"/>
  <plugin id="org.throughline.nl.swt" version="0.0.0"/>
  <plugin id="org.throughline.nl.text" version="0.0.0"/>
  <plugin id="org.throughline.nl.ui" version="0.0.0"/>
  <plugin id="org.throughline.nl.ui.editors" version="0.0.0"/>
  <plugin id="org.throughline.nl.ui.genericeditor" version="0.0.0"/>
  <plugin id="org.throughline.nl.ui.ide" version="0.0.0"/>
  <plugin id="org.throughline.nl.ui.ide.application" version="0.0.0"/>
  <plugin id="org.throughline.nl.ui.navigator" version="0.0.0"/>
  <plugin id="org.throughline.nl.ui.navigator.resources" version="0.0.0"/>
  <plugin id="org.throughline.nl.ui.views" version="0.0.0"/>
  <plugin id="org.throughline.nl.ui.views.log" version="0.0.0"/>
  <plugin id="org.throughline.nl.ui.workbench" version="0.0.0"/>
  <plugin id="org.throughline.nl.ui.workbench.texteditor" version="0.0.0"/>

  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.aarch64" os="linux" ws="gtk" arch="aarch64" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.swt.gtk" ws="gtk" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.swt.win32" ws="win32" version="0.0.0"/>
  <plugin id="org.eclipse.ui.win32" ws="win32" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.x86_64" os="macosx" ws="cocoa" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.workbench.renderers.swt.cocoa" ws="cocoa" version="0.0.0"/>
  <plugin id="org.eclipse.ui.cocoa" ws="cocoa" version="0.0.0"/>
</feature>
