package org.chiefray.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.GreyImage;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Pattern;
import org.chiefray.api.Progress;
import org.chiefray.files.Json;
import org.chiefray.imaging.ImageFiles;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.ServiceKind;
import org.chiefray.workflow.capture.Capture;
import org.chiefray.workflow.capture.CaptureListener;
import org.chiefray.workflow.capture.CaptureManifest;
import org.chiefray.workflow.capture.CaptureRequest;
import org.chiefray.workflow.capture.CaptureResult;
import org.chiefray.workflow.capture.RigReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Patterns out, frames in. */
@Command(
    name = "capture",
    header = "Show the patterns and take a frame of each.",
    description =
        "Checks the rig with a white and a black scan first. Escape or Ctrl+C stops it, and --resume goes on.",
    footer = {
      "",
      "Examples:",
      "  chiefray capture --device sane --projector 1920x1080 --out scans",
      "  chiefray capture --resume --out scans"
    })
final class CaptureCommand extends Action {
  @Option(
      names = "--device",
      paramLabel = "ID",
      description = "The scanner or camera. See chiefray devices.")
  Optional<String> device = Optional.empty();

  @Option(
      names = "--projector",
      paramLabel = "WxH",
      description = "The projector's native resolution.")
  Optional<PanelSize> panel = Optional.empty();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the frames and capture.json.")
  Optional<Path> out = Optional.empty();

  @Option(
      names = "--patterns",
      paramLabel = "ID",
      description = "The pattern source. Default: gray.")
  Optional<String> patterns = Optional.empty();

  @Option(
      names = "--display",
      paramLabel = "ID",
      description = "How patterns are shown. Default: window.")
  Optional<String> display = Optional.empty();

  @Option(
      names = "--monitor",
      paramLabel = "N",
      description = "The monitor that is the projector. Default: told by its size.")
  Optional<Integer> monitor = Optional.empty();

  @Option(
      names = "--settle",
      paramLabel = "SECONDS",
      description = "The wait after showing each pattern. Default: 0.5.")
  Optional<Double> settleSeconds = Optional.empty();

  @Option(
      names = "--retakes",
      paramLabel = "N",
      description = "How often to repeat a frame that looks wrong; 0 trusts each. Default: 3.")
  int retakes = CaptureRequest.DEFAULT_RETAKES;

  @Option(
      names = "--resume",
      description = "Go on with the capture in --out, with its own settings.")
  boolean resume;

  @Option(names = "--check-only", description = "Check the rig and stop. Needs no --out.")
  boolean checkOnly;

  @Option(
      names = "--no-rig-check",
      description = "Look for no blobs or masks, as for photographs of a checkerboard.")
  boolean noRigCheck;

  @Option(
      names = "--save-white",
      paramLabel = "FILE.png",
      description = "Write the white scan here, even if the check fails.")
  Optional<Path> whiteFile = Optional.empty();

  @Mixin SetOptions set = new SetOptions();

  @Override
  Output perform(Progress progress) {
    Recipe recipe =
        recipe(
            set,
            plain -> RecipeOptions.choose(plain, ServiceKind.ACQUISITION_DEVICE, device),
            plain -> RecipeOptions.choose(plain, ServiceKind.PATTERN_SOURCE, patterns),
            plain -> RecipeOptions.choose(plain, ServiceKind.PATTERN_DISPLAY, display));
    CaptureRequest request = usage(() -> request(recipe));
    Capture capture = new Capture(services(), new Console(), progress);
    if (checkOnly) {
      return output(capture.check(request));
    }
    Path folder = out.orElseThrow();
    return output(resume ? capture.resume(request, folder) : capture.run(request, folder), folder);
  }

  private CaptureRequest request(Recipe recipe) {
    if (checkOnly && (resume || noRigCheck)) {
      throw new ChiefrayException(
          "--check-only does not go with --resume or --no-rig-check.", "Leave one out.");
    }
    if (!checkOnly && out.isEmpty()) {
      throw new ChiefrayException("The frames need a folder.", "Give --out DIR.");
    }
    CaptureRequest request =
        new CaptureRequest(panel, recipe, monitor, settleSeconds, noRigCheck, retakes);
    return resume && Files.exists(out.orElseThrow().resolve(CaptureManifest.FILE_NAME))
        ? request
        : request.requireComplete();
  }

  private static Output output(RigReport report) {
    ObjectNode content =
        Json.object().put("blobs", report.blobs()).put("contrast", report.contrast());
    report.blobsPerMask().forEach(content.putArray("blobs_per_mask")::add);
    report.warnings().forEach(content.putArray("warnings")::add);
    return new Output(
        "The rig is ready: "
            + report.summary()
            + "\n"
            + report.warnings().stream()
                .map(warning -> "Warning: " + warning + "\n")
                .collect(Collectors.joining()),
        content);
  }

  private static Output output(CaptureResult result, Path folder) {
    CaptureManifest manifest = result.manifest();
    ObjectNode content =
        Json.object().put("folder", folder.toString()).put("patterns", manifest.patterns());
    content
        .put("frames", manifest.frameCount())
        .put("kept", result.kept())
        .put("scans", result.scans());
    result.warnings().forEach(content.putArray("warnings")::add);
    return new Output(
        folder
            + " holds all "
            + manifest.frameCount()
            + " frames"
            + (result.kept() > 0 ? ", " + result.kept() + " of them from before" : "")
            + ".\n"
            + (manifest.rigCheck() ? "Next: chiefray calibrate " + folder + " --out DIR\n" : ""),
        content);
  }

  private final class Console implements CaptureListener {
    @Override
    public void notice(String sentence) {
      // Even with --quiet, since a prompt waits for an answer. On a terminal it covers the bar.
      commandLine()
          .getErr()
          .printf(Boolean.getBoolean("chiefray.terminal") ? "%-79s%n" : "%s%n", sentence);
    }

    @Override
    public void acquired(Pattern shown, GreyImage frame) {
      if (shown.role() == Pattern.Role.WHITE) {
        whiteFile.ifPresent(file -> ImageFiles.write(file, frame));
      }
    }
  }
}
