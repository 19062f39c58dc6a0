<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.throughline.ui.study.tuning" name="%tuning" icon="icons/tune.svg" category="org.throughline.ui.views"
        class="org.throughline.ui.study.TuningView"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.throughline.ui.study.tune" name="%tune" description="%tuneDescription"
        categoryId="org.throughline.ui.commands" defaultHandler="org.throughline.ui.study.TuneHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.throughline.ui.study.tune" icon="icons/tune.svg"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.throughline.ui.study.tune" sequence="M2+F6" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.throughline.ui.runMenu?endof=verify">
      <command commandId="org.throughline.ui.study.tune" label="%tuneItem"/>
    </menuContribution>
  </extension>
</plugin>
