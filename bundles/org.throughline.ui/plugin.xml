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

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.throughline.ui.perspective" name="%product" icon="icons/throughline.svg"
        class="org.throughline.ui.app.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.throughline.ui.perspective">
      <hiddenToolBarItem id="org.eclipse.search.OpenSearchDialogPage"/>
      <hiddenToolBarItem id="org.eclipse.ui.genericeditor.togglehighlight"/>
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
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.throughline.ui.model" class="org.throughline.ui.editor.Colouring"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.autoEditStrategies">
    <autoEditStrategy contentType="org.throughline.ui.model" class="org.throughline.ui.editor.Indentation"/>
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
  </extension>

  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.throughline.ui.colours" label="%product"/>
    <colorDefinition id="org.throughline.ui.keyword" label="%keyword" value="122,31,162" categoryId="org.throughline.ui.colours"/>
    <colorDefinition id="org.throughline.ui.requirement" label="%requirement" value="0,112,120" categoryId="org.throughline.ui.colours"/>
    <colorDefinition id="org.throughline.ui.number" label="%number" value="166,77,0" categoryId="org.throughline.ui.colours"/>
    <colorDefinition id="org.throughline.ui.string" label="%string" value="23,78,196" categoryId="org.throughline.ui.colours"/>
    <colorDefinition id="org.throughline.ui.comment" label="%comment" value="80,116,80" categoryId="org.throughline.ui.colours"/>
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
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.throughline.ui.openFolder" icon="icons/open.svg"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=new">
      <command commandId="org.throughline.ui.openFolder" label="%openFolderItem"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.throughline.ui.runMenu" label="%runMenu">
        <separator name="run"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.throughline.ui.runToolbar">
        <separator name="run"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.throughline.ui.fileToolbar?after=open">
      <command commandId="org.throughline.ui.openFolder"/>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <wizard id="org.throughline.ui.newProject" name="%newProject" icon="icons/throughline.svg" project="true"
        category="org.eclipse.ui.Basic" class="org.throughline.ui.folder.NewProjectWizard"/>
  </extension>

  <!-- An activity that only other products enable hides whatever its patterns match. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.throughline.ui.platformExtras" name="%platformExtras">
      <enabledWhen>
        <not><systemTest property="eclipse.product" value="org.throughline.ui.product"/></not>
      </enabledWhen>
    </activity>
    <activityPatternBinding activityId="org.throughline.ui.platformExtras" pattern="org\.eclipse\.team\.ui/.*"/>
    <activityPatternBinding activityId="org.throughline.ui.platformExtras" pattern="org\.eclipse\.ui\.console/.*"/>
    <activityPatternBinding activityId="org.throughline.ui.platformExtras" pattern=".*/org\.eclipse\.ui\.openLocalFile"/>
    <activityPatternBinding activityId="org.throughline.ui.platformExtras"
        pattern="org\.eclipse\.ui\.ide/org\.eclipse\.(ui\.wizards\.(new\.project|import\.ExternalProject)|e4\.ui\.importer\.wizard)"/>
  </extension>
</plugin>
