<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.throughline.ui.sim.simulator" name="%simulator" icon="icons/simulator.svg" category="org.throughline.ui.views"
        class="org.throughline.ui.sim.SimulatorView"/>
    <view id="org.throughline.ui.sim.plots" name="%plots" icon="icons/plots.svg" category="org.throughline.ui.views"
        class="org.throughline.ui.sim.plots.PlotsView"/>
    <view id="org.throughline.ui.sim.watches" name="%watches" icon="icons/watches.svg" category="org.throughline.ui.views"
        class="org.throughline.ui.sim.watches.WatchesView"/>
    <view id="org.throughline.ui.sim.breakpoints" name="%breakpoints" icon="icons/breakpoint.svg" category="org.throughline.ui.views"
        class="org.throughline.ui.sim.breakpoints.BreakpointsView"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.throughline.ui.sim.run" name="%run" description="%runDescription"
        categoryId="org.throughline.ui.commands" defaultHandler="org.throughline.ui.sim.RunHandler"/>
    <command id="org.throughline.ui.sim.playOrPause" name="%playOrPause" description="%playOrPauseDescription"
        categoryId="org.throughline.ui.commands" defaultHandler="org.throughline.ui.sim.PlaybackHandler"/>
    <command id="org.throughline.ui.sim.step" name="%step" description="%stepDescription"
        categoryId="org.throughline.ui.commands" defaultHandler="org.throughline.ui.sim.PlaybackHandler"/>
    <command id="org.throughline.ui.sim.stepBack" name="%stepBack" description="%stepBackDescription"
        categoryId="org.throughline.ui.commands" defaultHandler="org.throughline.ui.sim.PlaybackHandler"/>
    <command id="org.throughline.ui.sim.nextChange" name="%nextChange" description="%nextChangeDescription"
        categoryId="org.throughline.ui.commands" defaultHandler="org.throughline.ui.sim.PlaybackHandler"/>
    <command id="org.throughline.ui.sim.previousChange" name="%previousChange" description="%previousChangeDescription"
        categoryId="org.throughline.ui.commands" defaultHandler="org.throughline.ui.sim.PlaybackHandler"/>
    <command id="org.throughline.ui.sim.toggleBreakpoint" name="%toggleBreakpoint" description="%toggleBreakpointDescription"
        categoryId="org.throughline.ui.commands" defaultHandler="org.throughline.ui.sim.breakpoints.ToggleHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.throughline.ui.sim.run" icon="icons/run.svg"/>
    <image commandId="org.throughline.ui.sim.playOrPause" icon="icons/play.svg"/>
    <image commandId="org.throughline.ui.sim.step" icon="icons/step.svg"/>
    <image commandId="org.throughline.ui.sim.stepBack" icon="icons/step-back.svg"/>
    <image commandId="org.throughline.ui.sim.nextChange" icon="icons/next-change.svg"/>
    <image commandId="org.throughline.ui.sim.previousChange" icon="icons/previous-change.svg"/>
    <image commandId="org.throughline.ui.sim.toggleBreakpoint" icon="icons/breakpoint.svg"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.throughline.ui.sim.run" sequence="M1+F11" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.throughline.ui.sim.playOrPause" sequence="F8" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.throughline.ui.sim.step" sequence="F7" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.throughline.ui.sim.stepBack" sequence="M2+F7" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.throughline.ui.sim.toggleBreakpoint" sequence="M1+M2+B" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.throughline.ui.runMenu?after=run">
      <command commandId="org.throughline.ui.sim.run" label="%runItem"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.throughline.ui.runMenu?endof=run">
      <separator name="playback" visible="true"/>
      <command commandId="org.throughline.ui.sim.playOrPause"/>
      <command commandId="org.throughline.ui.sim.step"/>
      <command commandId="org.throughline.ui.sim.stepBack"/>
      <command commandId="org.throughline.ui.sim.nextChange"/>
      <command commandId="org.throughline.ui.sim.previousChange"/>
      <separator name="breakpoints" visible="true"/>
      <command commandId="org.throughline.ui.sim.toggleBreakpoint"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.throughline.ui.runToolbar?after=run">
      <command commandId="org.throughline.ui.sim.run" label="%runButton" tooltip="%runDescription" mode="FORCE_TEXT"/>
    </menuContribution>
  </extension>

  <extension id="breakpoint" name="%breakpoint" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
  </extension>
  <extension id="disabledBreakpoint" name="%disabledBreakpoint" point="org.eclipse.core.resources.markers">
    <super type="org.throughline.ui.sim.breakpoint"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="org.throughline.ui.sim.breakpoint" markerType="org.throughline.ui.sim.breakpoint"/>
    <type name="org.throughline.ui.sim.disabledBreakpoint" markerType="org.throughline.ui.sim.disabledBreakpoint"/>
  </extension>
  <extension point="org.eclipse.ui.editors.markerAnnotationSpecification">
    <specification annotationType="org.throughline.ui.sim.breakpoint" label="%breakpoint" icon="icons/breakpoint.svg" presentationLayer="6"
        verticalRulerPreferenceKey="throughline.breakpoint.margin" verticalRulerPreferenceValue="true"
        overviewRulerPreferenceKey="throughline.breakpoint.overview" overviewRulerPreferenceValue="true"
        textPreferenceKey="throughline.breakpoint.text" textPreferenceValue="false"
        colorPreferenceKey="throughline.breakpoint.colour" colorPreferenceValue="63,134,224"/>
    <specification annotationType="org.throughline.ui.sim.disabledBreakpoint" label="%disabledBreakpoint" icon="icons/breakpoint-off.svg" presentationLayer="6"
        verticalRulerPreferenceKey="throughline.disabledBreakpoint.margin" verticalRulerPreferenceValue="true"
        overviewRulerPreferenceKey="throughline.disabledBreakpoint.overview" overviewRulerPreferenceValue="true"
        textPreferenceKey="throughline.disabledBreakpoint.text" textPreferenceValue="false"
        colorPreferenceKey="throughline.disabledBreakpoint.colour" colorPreferenceValue="63,134,224"/>
  </extension>
  <!-- Text editors look for the action of a double click in their margin here alone. -->
  <extension point="org.eclipse.ui.editorActions">
    <editorContribution id="org.throughline.ui.sim.ruler" targetID="org.eclipse.ui.genericeditor.GenericEditor">
      <action id="org.throughline.ui.sim.rulerDoubleClick" actionID="RulerDoubleClick" label="%toggleBreakpoint"
          class="org.throughline.ui.sim.breakpoints.RulerToggle"/>
    </editorContribution>
  </extension>
  <extension point="org.eclipse.ui.popupMenus">
    <viewerContribution id="org.throughline.ui.sim.rulerMenu" targetID="#AbstractTextEditorRulerContext">
      <action id="org.throughline.ui.sim.rulerToggle" label="%toggleBreakpoint" icon="icons/breakpoint.svg" menubarPath="debug"
          class="org.throughline.ui.sim.breakpoints.RulerToggle"/>
    </viewerContribution>
  </extension>

  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.throughline.ui.sim.colours" parentId="org.throughline.ui.colours" label="%colours"/>
    <colorDefinition id="org.throughline.ui.sim.paper" label="%paper" value="255,255,255"
        categoryId="org.throughline.ui.sim.colours"/>
    <colorDefinition id="org.throughline.ui.sim.ink" label="%ink" value="50,54,62"
        categoryId="org.throughline.ui.sim.colours"/>
    <colorDefinition id="org.throughline.ui.sim.steered" label="%steered" value="160,88,0"
        categoryId="org.throughline.ui.sim.colours"/>
    <colorDefinition id="org.throughline.ui.sim.changed" label="%changed" value="255,243,176"
        categoryId="org.throughline.ui.sim.colours"/>
    <colorDefinition id="org.throughline.ui.sim.series1" label="%series1" value="25,103,200"
        categoryId="org.throughline.ui.sim.colours"/>
    <colorDefinition id="org.throughline.ui.sim.series2" label="%series2" value="214,104,0"
        categoryId="org.throughline.ui.sim.colours"/>
    <colorDefinition id="org.throughline.ui.sim.series3" label="%series3" value="22,138,74"
        categoryId="org.throughline.ui.sim.colours"/>
    <colorDefinition id="org.throughline.ui.sim.series4" label="%series4" value="196,44,110"
        categoryId="org.throughline.ui.sim.colours"/>
    <colorDefinition id="org.throughline.ui.sim.series5" label="%series5" value="118,78,196"
        categoryId="org.throughline.ui.sim.colours"/>
    <colorDefinition id="org.throughline.ui.sim.series6" label="%series6" value="0,140,152"
        categoryId="org.throughline.ui.sim.colours"/>
    <colorDefinition id="org.throughline.ui.sim.series7" label="%series7" value="140,110,20"
        categoryId="org.throughline.ui.sim.colours"/>
    <colorDefinition id="org.throughline.ui.sim.series8" label="%series8" value="104,112,124"
        categoryId="org.throughline.ui.sim.colours"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>
</plugin>
