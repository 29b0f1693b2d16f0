<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.chiefray.ui.Application"/>
    </application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Chiefray" application="org.chiefray.ui.application">
      <property name="appName" value="Chiefray"/>
      <property name="applicationXMI" value="org.chiefray.ui/Application.e4xmi"/>
      <property name="applicationCSS" value="platform:/plugin/org.chiefray.ui/css/workbench.css"/>
      <property name="lifeCycleURI" value="bundleclass://org.chiefray.ui/org.chiefray.ui.LifeCycle"/>
      <!-- A saved model would bring an old version's menus back. The layout is in workbench.json. -->
      <property name="persistState" value="false"/>
    </product>
  </extension>
</plugin>
