<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.throughline.ui.model" class="org.throughline.ui.editor.Colouring"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.autoEditStrategies">
    <autoEditStrategy contentType="org.throughline.ui.model" class="org.throughline.ui.editor.Indentation"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="org.throughline.ui.model" class="org.throughline.ui.editor.CoverageMarks"/>
    <reconciler contentType="org.throughline.ui.model" class="org.throughline.ui.editor.FocusLink"/>
    <reconciler contentType="org.throughline.ui.model" class="org.throughline.ui.editor.Keys"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler contentType="org.throughline.ui.model" class="org.throughline.ui.editor.Folds"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.highlightReconcilers">
    <highlightReconciler contentType="org.throughline.ui.model" class="org.throughline.ui.editor.OccurrenceMarks"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <provider contentType="org.throughline.ui.model" class="org.throughline.ui.editor.Brackets"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.throughline.ui.model" class="org.throughline.ui.editor.Completions"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.quickAssistProcessors">
    <quickAssistProcessor contentType="org.throughline.ui.model" class="org.throughline.ui.editor.LineFixes"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider id="org.throughline.ui.editor.hover" contentType="org.throughline.ui.model" class="org.throughline.ui.editor.Hover"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.throughline.ui.editor.definitions" name="%declaration" class="org.throughline.ui.editor.Definitions"
        targetId="org.eclipse.ui.genericeditor.GenericEditor" activate="true"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.throughline.ui.problem" class="org.throughline.ui.editor.Fixes">
      <attribute name="fixable" value="true"/>
    </markerResolutionGenerator>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.IWorkbenchPart" class="org.throughline.ui.editor.Pages">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
      <adapter type="org.eclipse.ui.views.properties.IPropertySheetPage"/>
    </factory>
  </extension>
  <extension point="org.eclipse.search.searchResultViewPages">
    <viewPage id="org.throughline.ui.editor.references" label="%references" class="org.throughline.ui.editor.ReferencePage"
        searchResultClass="org.throughline.ui.editor.ReferenceResult"/>
  </extension>
  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="org.throughline.ui.editor.coverage"/>
  </extension>
  <extension point="org.eclipse.ui.editors.markerAnnotationSpecification">
    <specification annotationType="org.throughline.ui.editor.coverage" label="%coverage" icon="icons/executed.svg"
        verticalRulerPreferenceKey="throughlineCoverageInMargin" verticalRulerPreferenceValue="true"
        overviewRulerPreferenceKey="throughlineCoverageInOverview" overviewRulerPreferenceValue="false"
        textPreferenceKey="throughlineCoverageInText" textPreferenceValue="false"
        colorPreferenceKey="throughlineCoverageColour" colorPreferenceValue="39,150,79" contributesToHeader="false"/>
  </extension>

  <extension point="org.eclipse.ui.themes">
    <colorDefinition id="org.throughline.ui.keyword" label="%keywordColour" value="122,31,162"
        categoryId="org.throughline.ui.colours"/>
    <colorDefinition id="org.throughline.ui.requirement" label="%requirementColour" value="0,112,120"
        categoryId="org.throughline.ui.colours"/>
    <colorDefinition id="org.throughline.ui.number" label="%numberColour" value="166,77,0"
        categoryId="org.throughline.ui.colours"/>
    <colorDefinition id="org.throughline.ui.string" label="%stringColour" value="23,78,196"
        categoryId="org.throughline.ui.colours"/>
    <colorDefinition id="org.throughline.ui.comment" label="%commentColour" value="80,116,80"
        categoryId="org.throughline.ui.colours"/>
    <colorDefinition id="org.throughline.ui.editor.detail" label="%detailColour" value="96,102,110"
        categoryId="org.throughline.ui.colours"/>
    <colorDefinition id="org.throughline.ui.editor.type" label="%typeColour" value="16,104,64"
        categoryId="org.throughline.ui.colours"/>
    <colorDefinition id="org.throughline.ui.editor.state" label="%stateColour" value="172,24,100"
        categoryId="org.throughline.ui.colours"/>
    <colorDefinition id="org.throughline.ui.editor.member" label="%memberColour" value="20,44,130"
        categoryId="org.throughline.ui.colours"/>
    <colorDefinition id="org.throughline.ui.editor.operation" label="%operationColour" value="112,84,16"
        categoryId="org.throughline.ui.colours"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.throughline.ui.editor.inFront">
      <with variable="activeEditorInput">
        <adapt type="org.eclipse.core.resources.IFile">
          <test property="org.eclipse.core.resources.contentTypeId" value="org.throughline.ui.model" args="kindOf,useFilenameOnly"/>
        </adapt>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.throughline.ui.editor.context" name="%editing" parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.throughline.ui.editor.declaration" name="%declaration" description="%declarationDescription"
        categoryId="org.throughline.ui.commands"/>
    <command id="org.throughline.ui.editor.format" name="%format" description="%formatDescription"
        categoryId="org.throughline.ui.commands"/>
    <command id="org.throughline.ui.editor.comment" name="%comment" description="%commentDescription"
        categoryId="org.throughline.ui.commands"/>
    <command id="org.throughline.ui.editor.rename" name="%rename" description="%renameDescription"
        categoryId="org.throughline.ui.commands"
        defaultHandler="org.throughline.ui.editor.RenameHandler">
      <commandParameter id="file" name="%file" optional="true"/>
      <commandParameter id="offset" name="%offset" optional="true"/>
    </command>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals"
        class="org.throughline.ui.editor.ProblemFixHandler">
      <activeWhen><with variable="activePartId"><equals value="org.throughline.ui.problems"/></with></activeWhen>
      <enabledWhen><with variable="selection"><count value="1"/></with></enabledWhen>
    </handler>
    <handler commandId="org.throughline.ui.editor.declaration" class="org.throughline.ui.editor.SourceHandler$Declaration">
      <activeWhen><reference definitionId="org.throughline.ui.editor.inFront"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.genericeditor.findReferences" class="org.throughline.ui.editor.SourceHandler$References">
      <activeWhen><reference definitionId="org.throughline.ui.editor.inFront"/></activeWhen>
    </handler>
    <handler commandId="org.throughline.ui.editor.format" class="org.throughline.ui.editor.SourceHandler$Format">
      <activeWhen><reference definitionId="org.throughline.ui.editor.inFront"/></activeWhen>
    </handler>
    <handler commandId="org.throughline.ui.editor.comment" class="org.throughline.ui.editor.SourceHandler$Comment">
      <activeWhen><reference definitionId="org.throughline.ui.editor.inFront"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.throughline.ui.editor.declaration" sequence="F3" contextId="org.throughline.ui.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.throughline.ui.editor.rename" sequence="M2+M3+R" contextId="org.throughline.ui.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.throughline.ui.editor.format" sequence="M1+M2+F" contextId="org.throughline.ui.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.throughline.ui.editor.comment" sequence="M1+/" contextId="org.throughline.ui.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=edit">
      <menu id="org.throughline.ui.editor.sourceMenu" label="%sourceMenu">
        <visibleWhen><reference definitionId="org.throughline.ui.editor.inFront"/></visibleWhen>
        <command commandId="org.eclipse.ui.edit.text.contentAssist.proposals" label="%completeItem"/>
        <command commandId="org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals" label="%fixItem"/>
        <separator name="changing" visible="true"/>
        <command commandId="org.throughline.ui.editor.rename" label="%renameItem"/>
        <command commandId="org.throughline.ui.editor.format" label="%formatItem"/>
        <command commandId="org.throughline.ui.editor.comment" label="%commentItem"/>
        <separator name="showing" visible="true"/>
        <command commandId="org.eclipse.ui.edit.text.folding.collapse_all" label="%collapseItem"/>
        <command commandId="org.eclipse.ui.edit.text.folding.expand_all" label="%expandItem"/>
        <command commandId="org.eclipse.ui.genericeditor.togglehighlight" label="%occurrencesItem" style="toggle"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:org.throughline.ui.problems">
      <command commandId="org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals" label="%fixItem" icon="icons/fix.svg"/>
    </menuContribution>
    <menuContribution locationURI="menu:navigate?after=open.ext2">
      <command commandId="org.throughline.ui.editor.declaration" label="%declarationItem">
        <visibleWhen><reference definitionId="org.throughline.ui.editor.inFront"/></visibleWhen>
      </command>
      <command commandId="org.eclipse.ui.genericeditor.findReferences" label="%referencesItem">
        <visibleWhen><reference definitionId="org.throughline.ui.editor.inFront"/></visibleWhen>
      </command>
      <command commandId="org.eclipse.ui.genericeditor.gotoMatchingBracket" label="%bracketItem">
        <visibleWhen><reference definitionId="org.throughline.ui.editor.inFront"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:#TextEditorContext?after=group.open">
      <command commandId="org.throughline.ui.editor.declaration" label="%declarationItem">
        <visibleWhen><reference definitionId="org.throughline.ui.editor.inFront"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:#TextEditorContext?after=group.edit">
      <command commandId="org.throughline.ui.editor.rename" label="%renameItem">
        <visibleWhen><reference definitionId="org.throughline.ui.editor.inFront"/></visibleWhen>
      </command>
      <command commandId="org.throughline.ui.editor.format" label="%formatItem">
        <visibleWhen><reference definitionId="org.throughline.ui.editor.inFront"/></visibleWhen>
      </command>
      <command commandId="org.throughline.ui.editor.comment" label="%commentItem">
        <visibleWhen><reference definitionId="org.throughline.ui.editor.inFront"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
