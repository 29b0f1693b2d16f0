package org.chiefray.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Optional;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Progress;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.ResultFolder;
import org.chiefray.workflow.ResultJson;
import org.chiefray.workflow.rig.Demo;
import org.chiefray.workflow.rig.RigResultFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A calibration that needs no hardware. */
@Command(
    name = "demo",
    header = "Calibrate a simulated projector, and compare with the truth.",
    footer = {"", "Example:", "  chiefray demo --out demo --set simulator.vignetting=6"})
final class DemoCommand extends Action {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Keep the results here, and the scans in its folder scans.")
  Optional<Path> out = Optional.empty();

  @Option(
      names = "--projector",
      paramLabel = "WxH",
      description = "The simulated resolution. Default: 800x600.")
  PanelSize panel = new PanelSize(800, 600);

  @Mixin RigOptions rig = new RigOptions();
  @Mixin CodingOptions coding = new CodingOptions();
  @Mixin FitOptions fit = new FitOptions();
  @Mixin SetOptions set = new SetOptions();

  @Override
  Output perform(Progress progress) {
    Recipe recipe = recipe(rig, coding, fit, set);
    Optional<ResultFolder> folder = out.map(ResultFolder::new);
    Demo demo =
        Demo.run(panel, recipe, folder.map(kept -> kept.resolve("scans")), services(), progress);
    ObjectNode content = RigResultFiles.json(demo.result());
    ResultJson.putIntrinsics(content.putObject("simulated_truth"), demo.truth());
    folder.ifPresent(kept -> RigResultFiles.write(demo.result(), content, kept));
    String table =
        "A simulated projector, pinhole rig and scanner.\n\n"
            + ResultTable.of(demo.result().calibration(), Optional.of(demo.truth()))
            + out.map(ResultTable::savedIn).orElse("");
    return new Output(table, content);
  }
}
