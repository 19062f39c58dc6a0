<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.throughline.ui.trace.verify.VerifyOnSave"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.throughline.ui.trace.requirements" name="%requirements" icon="icons/requirements.svg"
        category="org.throughline.ui.views" class="org.throughline.ui.trace.requirements.RequirementsView"/>
    <view id="org.throughline.ui.trace.matrix" name="%matrix" icon="icons/matrix.svg" category="org.throughline.ui.views"
        class="org.throughline.ui.trace.matrix.MatrixView"/>
    <view id="org.throughline.ui.verification" name="%verification" icon="icons/verify.svg" category="org.throughline.ui.views"
        class="org.throughline.ui.trace.verify.VerificationView"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.throughline.ui.verify" name="%verify" description="%verifyDescription"
        categoryId="org.throughline.ui.commands" defaultHandler="org.throughline.ui.trace.verify.VerifyHandler"/>
    <command id="org.throughline.ui.trace.verifyOnSave" name="%verifyOnSave" description="%verifyOnSaveDescription"
        categoryId="org.throughline.ui.commands" defaultHandler="org.throughline.ui.trace.verify.VerifyOnSave$Toggle">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState:true"/>
    </command>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.throughline.ui.verify" icon="icons/verify.svg"/>
    <image commandId="org.throughline.ui.trace.verifyOnSave" icon="icons/on-save.svg"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.throughline.ui.verify" sequence="F6" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.throughline.ui.runMenu?after=verify">
      <command commandId="org.throughline.ui.verify" label="%verifyItem"/>
      <command commandId="org.throughline.ui.trace.verifyOnSave" label="%verifyOnSaveItem" style="toggle"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.throughline.ui.runToolbar?after=run">
      <command commandId="org.throughline.ui.verify" tooltip="%verifyDescription" mode="FORCE_TEXT"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.throughline.ui.verification">
      <command commandId="org.throughline.ui.trace.verifyOnSave" tooltip="%verifyOnSaveDescription" style="toggle"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.trim.status">
      <toolbar id="org.throughline.ui.trace.verdictBar">
        <control id="org.throughline.ui.trace.verdict" class="org.throughline.ui.trace.verify.VerdictLight"/>
      </toolbar>
    </menuContribution>
  </extension>

  <extension id="generatedLines" name="%generatedLines" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.textmarker"/>
  </extension>
  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="org.throughline.ui.trace.generatedLines" markerType="org.throughline.ui.trace.generatedLines"/>
  </extension>
  <extension point="org.eclipse.ui.editors.markerAnnotationSpecification">
    <specification annotationType="org.throughline.ui.trace.generatedLines" label="%generatedLines" icon="icons/requirements.svg"
        colorPreferenceKey="throughlineGeneratedLinesColor" colorPreferenceValue="190,232,170" presentationLayer="3"
        textPreferenceKey="throughlineGeneratedLinesText" textPreferenceValue="false"
        highlightPreferenceKey="throughlineGeneratedLinesHighlight" highlightPreferenceValue="true"
        overviewRulerPreferenceKey="throughlineGeneratedLinesOverview" overviewRulerPreferenceValue="true"
        verticalRulerPreferenceKey="throughlineGeneratedLinesRuler" verticalRulerPreferenceValue="true"
        isGoToNextNavigationTargetKey="throughlineGeneratedLinesNext" isGoToNextNavigationTarget="true"
        isGoToPreviousNavigationTargetKey="throughlineGeneratedLinesPrevious" isGoToPreviousNavigationTarget="true"/>
  </extension>

  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.throughline.ui.trace.colours" label="%colours" parentId="org.throughline.ui.colours"/>
    <colorDefinition id="org.throughline.ui.trace.paper" label="%paper" value="255,255,255"
        categoryId="org.throughline.ui.trace.colours"/>
    <colorDefinition id="org.throughline.ui.trace.ink" label="%ink" value="30,33,38"
        categoryId="org.throughline.ui.trace.colours"/>
    <colorDefinition id="org.throughline.ui.trace.muted" label="%muted" value="92,99,110"
        categoryId="org.throughline.ui.trace.colours"/>
    <colorDefinition id="org.throughline.ui.trace.grid" label="%grid" value="212,216,222"
        categoryId="org.throughline.ui.trace.colours"/>
    <colorDefinition id="org.throughline.ui.trace.heading" label="%heading" value="241,243,246"
        categoryId="org.throughline.ui.trace.colours"/>
    <colorDefinition id="org.throughline.ui.trace.band" label="%band" value="232,240,251"
        categoryId="org.throughline.ui.trace.colours"/>
    <colorDefinition id="org.throughline.ui.trace.selected" label="%selected" value="199,222,252"
        categoryId="org.throughline.ui.trace.colours"/>
    <colorDefinition id="org.throughline.ui.trace.link" label="%link" value="20,84,184"
        categoryId="org.throughline.ui.trace.colours"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>
</plugin>
