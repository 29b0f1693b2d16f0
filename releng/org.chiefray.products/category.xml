<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="chiefray" label="Chiefray"/>
  <feature id="org.chiefray.core.feature"><category name="chiefray"/></feature>
  <feature id="org.chiefray.cli.feature"><category name="chiefray"/></feature>
  <feature id="org.chiefray.ui.feature"><category name="chiefray"/></feature>
</site>
