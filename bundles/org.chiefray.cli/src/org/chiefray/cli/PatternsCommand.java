package org.chiefray.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import org.chiefray.api.PanelSize;
import org.chiefray.api.PatternSequence;
import org.chiefray.api.Progress;
import org.chiefray.files.Json;
import org.chiefray.workflow.Coding;
import org.chiefray.workflow.PatternImages;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.ServiceKind;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The images to project. */
@Command(
    name = "patterns",
    header = "Write the images to project.",
    description = "Show each one full screen and unscaled, and scan it. The names sort in order.",
    footer = {"", "Example:", "  chiefray patterns --projector 1920x1080 --out patterns"})
final class PatternsCommand extends Action {
  @Option(
      names = "--projector",
      required = true,
      paramLabel = "WxH",
      description = "The projector's native resolution.")
  @Nullable
  PanelSize panel;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the images.")
  @Nullable
  Path out;

  @Option(
      names = "--patterns",
      paramLabel = "ID",
      description = "The pattern source. Default: gray.")
  String patterns = Coding.DEFAULT_PATTERNS;

  @Mixin SetOptions set = new SetOptions();

  @Override
  Output perform(Progress progress) {
    Recipe recipe = recipe(set, plain -> plain.with(ServiceKind.PATTERN_SOURCE, patterns));
    PatternSequence sequence = Coding.of(given(panel), recipe, services()).sequence();
    List<Path> files = PatternImages.write(sequence, given(out), progress);
    ObjectNode content = Json.object().put("patterns", patterns);
    ArrayNode frames = content.putArray("frames");
    for (int i = 0; i < files.size(); i++) {
      frames
          .addObject()
          .put("file", files.get(i).toString())
          .put("shows", sequence.patterns().get(i).name());
    }
    return new Output(
        "Wrote "
            + files.size()
            + " "
            + patterns
            + " patterns of "
            + sequence.panel()
            + " pixels to "
            + out
            + ".\n",
        content);
  }
}
