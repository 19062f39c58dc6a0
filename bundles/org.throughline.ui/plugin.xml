<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="workbench" point="org.eclipse.core.runtime.applications">
    <application><run class="org.throughline.ui.app.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.throughline.ui.workbench" name="%product">
      <property name="appName" value="Throughline"/>
      <property name="aboutText" value="%about"/>
      <property name="aboutImage" value="icons/window.svg"/>
      <property name="windowImages" value="icons/throughline.svg,icons/window.svg"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.throughline.ui.model.Watchers"/>
  </extension>
  <extension id="folders" point="org.eclipse.core.filesystem.filesystems">
    <filesystem scheme="folder"><run class="org.throughline.ui.folder.FolderFileSystem"/></filesystem>
  </extension>

  <extension point="org.eclipse.ui.intro">
    <intro id="org.throughline.ui.welcome" label="%welcome" icon="icons/throughline.svg" class="org.throughline.ui.welcome.WelcomePage"/>
    <introProductBinding introId="org.throughline.ui.welcome" productId="org.throughline.ui.product"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.throughline.ui.perspective" name="%product" icon="icons/throughline.svg"
        class="org.throughline.ui.app.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.throughline.ui.perspective">
      <hiddenToolBarItem id="org.eclipse.search.OpenSearchDialogPage"/>
      <hiddenToolBarItem id="org.eclipse.ui.genericeditor.togglehighlight"/>
      <hiddenMenuItem id="org.eclipse.ui.edit.text.toMultiSelection"/>
      <hiddenToolBarItem id="org.eclipse.ui.edit.text.gotoNextEditPosition"/>
      <hiddenToolBarItem id="org.eclipse.ui.edit.text.gotoLastEditPosition"/>
      <hiddenToolBarItem id="org.eclipse.ui.edit.text.toggleShowSelectedElementOnly"/>
      <hiddenToolBarItem id="org.eclipse.ui.edit.text.toggleShowWhitespaceCharacters"/>
      <hiddenToolBarItem id="org.eclipse.ui.edit.text.toggleBlockSelectionMode"/>
      <hiddenToolBarItem id="org.eclipse.ui.edit.text.toggleWordWrap"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.throughline.ui.views" name="%product"/>
    <view id="org.throughline.ui.problems" name="%problems" icon="icons/problems.svg" category="org.throughline.ui.views"
        class="org.throughline.ui.model.ProblemsView"/>
    <view id="org.throughline.ui.output" name="%output" icon="icons/output.svg" category="org.throughline.ui.views"
        class="org.throughline.ui.output.OutputView"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerSupport">
    <markerField id="org.throughline.ui.message" name="%message" class="org.throughline.ui.model.MessageField"/>
    <markerContentGenerator id="org.throughline.ui.problemList" name="%problems">
      <markerTypeReference id="org.eclipse.core.resources.problemmarker"/>
      <markerFieldReference id="org.throughline.ui.message"/>
      <markerFieldReference id="org.eclipse.ui.ide.resourceField"/>
      <markerFieldReference id="org.eclipse.ui.ide.locationField"/>
      <markerFieldReference id="org.eclipse.ui.ide.pathField"/>
    </markerContentGenerator>
  </extension>

  <!-- No default charset: it would override a file's own encoding on saving. -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.throughline.ui.model" name="%modelType" base-type="org.eclipse.core.runtime.text"/>
    <content-type id="org.throughline.ui.usdm" name="%usdmType" base-type="org.throughline.ui.model" file-extensions="usdm"/>
    <content-type id="org.throughline.ui.design" name="%designType" base-type="org.throughline.ui.model" file-extensions="design"/>
    <content-type id="org.throughline.ui.sim" name="%simType" base-type="org.throughline.ui.model" file-extensions="sim"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.throughline.ui.usdm" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
    <editorContentTypeBinding contentTypeId="org.throughline.ui.design" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
    <editorContentTypeBinding contentTypeId="org.throughline.ui.sim" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.throughline.ui.usdm" icon="icons/usdm.svg"/>
    <icon contentType="org.throughline.ui.design" icon="icons/design.svg"/>
    <icon contentType="org.throughline.ui.sim" icon="icons/sim.svg"/>
  </extension>
  <extension id="problem" name="%problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <attribute name="code"/>
    <attribute name="fixable"/>
  </extension>
  <extension id="builder" name="%builder" point="org.eclipse.core.resources.builders">
    <builder hasNature="true"><run class="org.throughline.ui.model.ModelBuilder"/></builder>
  </extension>
  <extension id="nature" name="%modelType" point="org.eclipse.core.resources.natures">
    <runtime><run class="org.throughline.ui.model.ModelNature"/></runtime>
    <builder id="org.throughline.ui.builder"/>
  </extension>

  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.throughline.ui.colours" label="%product"/>
    <colorDefinition id="org.throughline.ui.passed" label="%passed" value="22,118,58" categoryId="org.throughline.ui.colours"/>
    <colorDefinition id="org.throughline.ui.failed" label="%failed" value="190,34,34" categoryId="org.throughline.ui.colours"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.throughline.ui.commands" name="%product"/>
    <command id="org.throughline.ui.openFolder" name="%openFolder" description="%openFolderDescription"
        categoryId="org.throughline.ui.commands" defaultHandler="org.throughline.ui.folder.OpenFolderHandler"/>
    <command id="org.throughline.ui.generate" name="%generate" description="%generateDescription"
        categoryId="org.throughline.ui.commands" defaultHandler="org.throughline.ui.wizards.GenerateHandler"/>
    <command id="org.throughline.ui.generateAgain" name="%generateAgain" description="%generateAgainDescription"
        categoryId="org.throughline.ui.commands" defaultHandler="org.throughline.ui.wizards.GenerateHandler"/>
    <command id="org.throughline.ui.guide" name="%guide" description="%guideDescription"
        categoryId="org.throughline.ui.commands" defaultHandler="org.throughline.ui.welcome.GuideHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.throughline.ui.openFolder" icon="icons/open.svg"/>
    <image commandId="org.throughline.ui.generate" icon="icons/generate.svg"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <!-- The platform has Ctrl+Y on Windows alone. -->
    <key commandId="org.eclipse.ui.edit.redo" sequence="M1+Y" platform="gtk" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.throughline.ui.generate" sequence="F9" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.throughline.ui.generateAgain" sequence="M2+F9" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=new">
      <command commandId="org.throughline.ui.openFolder" label="%openFolderItem"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.throughline.ui.runMenu" label="%runMenu">
        <separator name="run"/>
        <separator name="verify" visible="true"/>
        <separator name="generate" visible="true"/>
        <command commandId="org.throughline.ui.generate" label="%generateItem"/>
        <command commandId="org.throughline.ui.generateAgain" label="%generateAgainItem"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:help?after=guide">
      <command commandId="org.throughline.ui.guide" label="%guideItem"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.throughline.ui.runToolbar">
        <separator name="run"/>
        <separator name="generate"/>
        <command commandId="org.throughline.ui.generate" label="%generateButton" tooltip="%generateDescription" mode="FORCE_TEXT"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.throughline.ui.fileToolbar?after=open">
      <command commandId="org.throughline.ui.openFolder"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.throughline.ui.fileToolbar?after=undoing">
      <command commandId="org.eclipse.ui.edit.undo" id="org.throughline.ui.undoButton"/>
      <command commandId="org.eclipse.ui.edit.redo" id="org.throughline.ui.redoButton"/>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.throughline.ui.wizards" name="%product"/>
    <wizard id="org.throughline.ui.newProject" name="%newProject" icon="icons/throughline.svg" project="true"
        category="org.throughline.ui.wizards" class="org.throughline.ui.wizards.NewProjectWizard"/>
    <wizard id="org.throughline.ui.new.usdm" name="%new.usdm" icon="icons/usdm.svg"
        category="org.throughline.ui.wizards" class="org.throughline.ui.wizards.NewFileWizard:USDM"/>
    <wizard id="org.throughline.ui.new.design" name="%new.design" icon="icons/design.svg"
        category="org.throughline.ui.wizards" class="org.throughline.ui.wizards.NewFileWizard:DESIGN"/>
    <wizard id="org.throughline.ui.new.sim" name="%new.sim" icon="icons/sim.svg"
        category="org.throughline.ui.wizards" class="org.throughline.ui.wizards.NewFileWizard:SIM"/>
  </extension>
  <extension point="org.eclipse.ui.importWizards">
    <category id="org.throughline.ui.wizards" name="%product"/>
    <wizard id="org.throughline.ui.import.xlsx" name="%format.xlsx" icon="icons/usdm.svg"
        category="org.throughline.ui.wizards" class="org.throughline.ui.wizards.ImportWizard:XLSX"/>
    <wizard id="org.throughline.ui.import.csv" name="%format.csv" icon="icons/usdm.svg"
        category="org.throughline.ui.wizards" class="org.throughline.ui.wizards.ImportWizard:CSV"/>
    <wizard id="org.throughline.ui.import.usdm_json" name="%format.usdm_json" icon="icons/usdm.svg"
        category="org.throughline.ui.wizards" class="org.throughline.ui.wizards.ImportWizard:USDM_JSON"/>
    <wizard id="org.throughline.ui.import.usdm_md" name="%format.usdm_md" icon="icons/usdm.svg"
        category="org.throughline.ui.wizards" class="org.throughline.ui.wizards.ImportWizard:USDM_MD"/>
    <wizard id="org.throughline.ui.import.reqif" name="%format.reqif" icon="icons/usdm.svg"
        category="org.throughline.ui.wizards" class="org.throughline.ui.wizards.ImportWizard:REQIF"/>
    <wizard id="org.throughline.ui.import.xmi" name="%format.xmi" icon="icons/usdm.svg"
        category="org.throughline.ui.wizards" class="org.throughline.ui.wizards.ImportWizard:XMI"/>
    <wizard id="org.throughline.ui.import.scxml" name="%format.scxml" icon="icons/design.svg"
        category="org.throughline.ui.wizards" class="org.throughline.ui.wizards.ImportWizard:SCXML"/>
  </extension>
  <extension point="org.eclipse.ui.exportWizards">
    <category id="org.throughline.ui.wizards" name="%product"/>
    <wizard id="org.throughline.ui.export.xlsx" name="%format.xlsx" icon="icons/usdm.svg"
        category="org.throughline.ui.wizards" class="org.throughline.ui.wizards.ExportWizard:XLSX"/>
    <wizard id="org.throughline.ui.export.csv" name="%format.csv" icon="icons/usdm.svg"
        category="org.throughline.ui.wizards" class="org.throughline.ui.wizards.ExportWizard:CSV"/>
    <wizard id="org.throughline.ui.export.usdm_json" name="%format.usdm_json" icon="icons/usdm.svg"
        category="org.throughline.ui.wizards" class="org.throughline.ui.wizards.ExportWizard:USDM_JSON"/>
    <wizard id="org.throughline.ui.export.usdm_md" name="%format.usdm_md" icon="icons/usdm.svg"
        category="org.throughline.ui.wizards" class="org.throughline.ui.wizards.ExportWizard:USDM_MD"/>
    <wizard id="org.throughline.ui.export.reqif" name="%format.reqif" icon="icons/usdm.svg"
        category="org.throughline.ui.wizards" class="org.throughline.ui.wizards.ExportWizard:REQIF"/>
    <wizard id="org.throughline.ui.export.xmi" name="%format.xmi" icon="icons/usdm.svg"
        category="org.throughline.ui.wizards" class="org.throughline.ui.wizards.ExportWizard:XMI"/>
    <wizard id="org.throughline.ui.export.scxml" name="%format.scxml" icon="icons/design.svg"
        category="org.throughline.ui.wizards" class="org.throughline.ui.wizards.ExportWizard:SCXML"/>
    <wizard id="org.throughline.ui.export.plantuml" name="%format.plantuml" icon="icons/design.svg"
        category="org.throughline.ui.wizards" class="org.throughline.ui.wizards.ExportWizard:PLANTUML"/>
    <wizard id="org.throughline.ui.export.svg" name="%format.svg" icon="icons/design.svg"
        category="org.throughline.ui.wizards" class="org.throughline.ui.wizards.DiagramsWizard"/>
  </extension>
  <extension point="org.eclipse.ui.navigator.navigatorContent">
    <commonWizard type="new" wizardId="org.throughline.ui.new.usdm" menuGroupId="throughline">
      <enablement><adapt type="org.eclipse.core.resources.IResource"/></enablement>
    </commonWizard>
    <commonWizard type="new" wizardId="org.throughline.ui.new.design" menuGroupId="throughline">
      <enablement><adapt type="org.eclipse.core.resources.IResource"/></enablement>
    </commonWizard>
    <commonWizard type="new" wizardId="org.throughline.ui.new.sim" menuGroupId="throughline">
      <enablement><adapt type="org.eclipse.core.resources.IResource"/></enablement>
    </commonWizard>
  </extension>

  <!-- What is written under build/: code in the text editor, reports and diagrams in the system's programs. -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.throughline.ui.code" name="%codeType" base-type="org.eclipse.core.runtime.text" priority="low"
        file-extensions="java,c,h,cpp,cfg"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.throughline.ui.code" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
    <editor id="org.throughline.ui.systemViewer" name="%systemViewer" icon="icons/report.svg" default="true"
        extensions="html,svg,xlsx,reqifz" launcher="org.throughline.ui.output.SystemViewer"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.throughline.ui.code" class="org.throughline.ui.output.CodeColouring"/>
  </extension>

  <!-- An activity that only other products enable hides whatever its patterns match. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.throughline.ui.platformExtras" name="%platformExtras">
      <enabledWhen>
        <not><systemTest property="eclipse.product" value="org.throughline.ui.product"/></not>
      </enabledWhen>
    </activity>
    <activityPatternBinding activityId="org.throughline.ui.platformExtras" pattern="org\.eclipse\.team\.ui/.*"/>
    <activityPatternBinding activityId="org.throughline.ui.platformExtras" pattern=".*/org\.eclipse\.ui\.openLocalFile"/>
    <activityPatternBinding activityId="org.throughline.ui.platformExtras"
        pattern=".*/org\.eclipse\.ui\.edit\.text\.goto(Next|Previous)Annotation"/>
    <activityPatternBinding activityId="org.throughline.ui.platformExtras"
        pattern="org\.eclipse\.ui\.ide/org\.eclipse\.(ui\.wizards\.(new\.project|(im|ex)port\..*)|e4\.ui\.importer\.wizard)"/>
    <activityPatternBinding activityId="org.throughline.ui.platformExtras"
        pattern=".*/org\.eclipse\.ui\.(wizards\.(im|ex)port\.Preferences|editors\.wizards\.UntitledTextFileWizard)"/>
  </extension>
</plugin>
