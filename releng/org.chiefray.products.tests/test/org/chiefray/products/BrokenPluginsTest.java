package org.chiefray.products;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BrokenPluginsTest {
  private static final String API = "org.chiefray.api";

  @TempDir Path folder;

  /** A jar with one device, whose class has these members. */
  private void plugin(String name, String imports, String members) throws IOException {
    Path source =
        Files.writeString(
            Files.createDirectory(folder.resolve(name)).resolve("Device.java"),
            """
        package lab;
        import org.chiefray.api.*;
        public class Device implements AcquisitionDevice {
          public String label() { return "A device"; }
          public Session open(PanelSize panel, Settings settings, Progress progress) { return null; }
          %s
        }"""
                .formatted(members));
    Path api =
        Sources.entries(Path.of(System.getProperty("chiefray.product"), "plugins")).stream()
            .filter(file -> file.getFileName().toString().matches(API + "(_.*)?"))
            .findFirst()
            .orElseThrow();
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-nowarn",
                    "-proc:none",
                    "-cp",
                    api.toString(),
                    source.toString()))
        .isZero();
    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    Map.of(
            "Manifest-Version",
            "1.0",
            "Bundle-ManifestVersion",
            "2",
            "Bundle-SymbolicName",
            "lab." + name,
            "Import-Package",
            imports,
            "Service-Component",
            "device.xml")
        .forEach(headers::putValue);
    try (JarOutputStream jar =
        new JarOutputStream(Files.newOutputStream(folder.resolve(name + ".jar")), manifest)) {
      jar.putNextEntry(new ZipEntry("device.xml"));
      jar.write(
          """
          <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="%s">
            <implementation class="lab.Device"/>
            <service><provide interface="org.chiefray.api.AcquisitionDevice"/></service>
          </scr:component>"""
              .formatted(name)
              .getBytes(StandardCharsets.UTF_8));
      if (!name.equals("classless")) {
        jar.putNextEntry(new ZipEntry("lab/Device.class"));
        Files.copy(source.resolveSibling("Device.class"), jar);
      }
    }
  }

  private static String id(String text) {
    return "public String id() { return \"" + text + "\"; }";
  }

  @Test
  void eachIsSkippedWithOneLineAndTheRestWork() throws Exception {
    plugin("sound", API, id("sound-device"));
    plugin("future", API + ";version=\"[2,3)\"", id("broken-a"));
    plugin("classless", API, id("broken-b"));
    plugin(
        "throwing",
        API,
        id("broken-c") + "public Device() { throw new IllegalStateException(\"no driver\"); }");
    plugin("native", API, id("broken-d") + "static { System.loadLibrary(\"absent-driver\"); }");
    plugin(
        "settings",
        API,
        id("broken-e")
            + "public java.util.List<Parameter<?>> parameters() { return java.util.List.of(Parameter.flag(\"Bad Name\", true, \"\")); }");
    plugin("misnamed", API, id("broken F"));
    Files.writeString(folder.resolve("cut.jar"), "PK");
    new JarOutputStream(Files.newOutputStream(folder.resolve("plain.jar")), new Manifest()).close();
    Map<String, String> causes =
        Map.of(
            "future",
            "Import-Package: " + API,
            "classless",
            "lab.Device",
            "throwing",
            "no driver",
            "native",
            "absent-driver",
            "settings",
            "Bad Name",
            "misnamed",
            "broken F",
            "cut",
            "as a jar",
            "plain",
            "not an OSGi bundle");

    Product product = new Product(folder).with("CHIEFRAY_PLUGINS", folder.toString());
    Product.Result listed = product.run("plugins", "--json").succeeded();
    assertThat(listed.out())
        .startsWith("{")
        .contains("sound-device", "simulator")
        .doesNotContain("broken-", "broken F");
    assertThat(listed.err().lines()).hasSize(causes.size());
    causes.forEach(
        (name, cause) ->
            assertThat(listed.err().lines())
                .anySatisfy(line -> assertThat(line).contains("Skipped", name + ".jar", cause)));

    Product.Result doctor =
        product.run("doctor", "--set", "sane.config-folder=absent").failed(1, "Skipped");
    assertThat(doctor.out()).containsPattern("Plug-ins +failed .*no driver");
  }
}
