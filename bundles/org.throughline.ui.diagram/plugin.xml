<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.throughline.ui.diagram.view" name="%diagram" icon="icons/diagram.svg" category="org.throughline.ui.views"
        class="org.throughline.ui.diagram.DiagramView"/>
  </extension>
</plugin>
