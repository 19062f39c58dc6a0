<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.throughline.ui.verification" name="%verification" icon="icons/verify.svg" category="org.throughline.ui.views"
        class="org.throughline.ui.trace.verify.VerificationView"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.throughline.ui.verify" name="%verify" description="%verifyDescription"
        categoryId="org.throughline.ui.commands" defaultHandler="org.throughline.ui.trace.verify.VerifyHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.throughline.ui.verify" icon="icons/verify.svg"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.throughline.ui.verify" sequence="F6" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.throughline.ui.runMenu?after=run">
      <command commandId="org.throughline.ui.verify" label="%verifyItem"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.throughline.ui.runToolbar?after=run">
      <command commandId="org.throughline.ui.verify" tooltip="%verifyDescription" mode="FORCE_TEXT"/>
    </menuContribution>
  </extension>
</plugin>
