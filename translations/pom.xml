<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.throughline</groupId>
    <artifactId>org.throughline.root</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.throughline.translations</artifactId>
  <packaging>pom</packaging>
  <!-- Japanese for the platform's everyday texts. A fragment has one host, so each platform bundle gets its own. -->
  <modules>
    <module>org.throughline.nl.compare</module>
    <module>org.throughline.nl.e4.ui.dialogs</module>
    <module>org.throughline.nl.e4.ui.workbench.addons.swt</module>
    <module>org.throughline.nl.e4.ui.workbench.renderers.swt</module>
    <module>org.throughline.nl.e4.ui.workbench.swt</module>
    <module>org.throughline.nl.jface</module>
    <module>org.throughline.nl.ltk.ui.refactoring</module>
    <module>org.throughline.nl.search</module>
    <module>org.throughline.nl.swt</module>
    <module>org.throughline.nl.text</module>
    <module>org.throughline.nl.ui</module>
    <module>org.throughline.nl.ui.editors</module>
    <module>org.throughline.nl.ui.genericeditor</module>
    <module>org.throughline.nl.ui.ide</module>
    <module>org.throughline.nl.ui.ide.application</module>
    <module>org.throughline.nl.ui.navigator</module>
    <module>org.throughline.nl.ui.navigator.resources</module>
    <module>org.throughline.nl.ui.views</module>
    <module>org.throughline.nl.ui.views.log</module>
    <module>org.throughline.nl.ui.workbench</module>
    <module>org.throughline.nl.ui.workbench.texteditor</module>
  </modules>
</project>
