<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.chiefray.core.feature" version="0.1.0.qualifier">
  <plugin id="com.fulcrumgenomics.jlibdeflate" version="0.0.0"/>
  <plugin id="de.javagl.obj" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.chiefray.api" version="0.0.0"/>
  <plugin id="org.chiefray.board" version="0.0.0"/>
  <plugin id="org.chiefray.device.camera" version="0.0.0"/>
  <plugin id="org.chiefray.device.command" version="0.0.0"/>
  <plugin id="org.chiefray.device.folder" version="0.0.0"/>
  <plugin id="org.chiefray.device.sane" version="0.0.0"/>
  <plugin id="org.chiefray.device.simulator" version="0.0.0"/>
  <plugin id="org.chiefray.display.command" version="0.0.0"/>
  <plugin id="org.chiefray.display.window" version="0.0.0"/>
  <plugin id="org.chiefray.export" version="0.0.0"/>
  <plugin id="org.chiefray.files" version="0.0.0"/>
  <plugin id="org.chiefray.geometry" version="0.0.0"/>
  <plugin id="org.chiefray.imaging" version="0.0.0"/>
  <plugin id="org.chiefray.launcher" version="0.0.0"/>
  <plugin id="org.chiefray.lib.ejml" version="0.0.0"/>
  <plugin id="org.chiefray.lib.opencv" version="0.0.0"/>
  <plugin id="org.chiefray.lib.opencv.linux.x86_64" version="0.0.0" os="linux" arch="x86_64"/>
  <plugin id="org.chiefray.lib.opencv.macosx.aarch64" version="0.0.0" os="macosx" arch="aarch64"/>
  <plugin id="org.chiefray.lib.opencv.macosx.x86_64" version="0.0.0" os="macosx" arch="x86_64"/>
  <plugin id="org.chiefray.lib.opencv.win32.x86_64" version="0.0.0" os="win32" arch="x86_64"/>
  <plugin id="org.chiefray.mapping" version="0.0.0"/>
  <plugin id="org.chiefray.patterns" version="0.0.0"/>
  <plugin id="org.chiefray.profile" version="0.0.0"/>
  <plugin id="org.chiefray.project" version="0.0.0"/>
  <plugin id="org.chiefray.rays" version="0.0.0"/>
  <plugin id="org.chiefray.rig" version="0.0.0"/>
  <plugin id="org.chiefray.scans" version="0.0.0"/>
  <plugin id="org.chiefray.solvers" version="0.0.0"/>
  <plugin id="org.chiefray.tracking" version="0.0.0"/>
  <plugin id="org.chiefray.trust" version="0.0.0"/>
  <plugin id="org.chiefray.workflow" version="0.0.0"/>
  <plugin id="org.eclipse.core.runtime" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.metatype" version="0.0.0"/>
</feature>
