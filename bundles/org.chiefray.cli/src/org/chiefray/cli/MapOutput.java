package org.chiefray.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.chiefray.api.PanelSize;
import org.chiefray.files.Json;
import org.chiefray.mapping.Mesh;
import org.chiefray.workflow.mapping.MappingReport;

/** What a mapping did, for people and for scripts. */
final class MapOutput {
  private MapOutput() {}

  static Action.Output of(MappingReport report, PanelSize panel, Mesh mesh, Optional<Path> folder) {
    ObjectNode json =
        Json.object()
            .put("width", panel.width())
            .put("height", panel.height())
            .put("triangles", mesh.triangleCount())
            .put("frames", report.frames())
            .put("blank_frames", report.blankFrames())
            .put("seconds", report.seconds())
            .put("frames_per_second", report.framesPerSecond())
            .put("cpu_ms_per_frame", report.cpuMsPerFrame());
    StringBuilder table =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                "%d frames of %s with %d triangles in %.1f s: %.1f a second, %.1f ms of CPU each. %d were blank for lost tracking.\n",
                report.frames(),
                panel,
                mesh.triangleCount(),
                report.seconds(),
                report.framesPerSecond(),
                report.cpuMsPerFrame(),
                report.blankFrames()));
    report
        .delay()
        .ifPresent(
            delay -> {
              json.putObject("delay_ms")
                  .put("median", delay.medianMs())
                  .put("percentile_99", delay.percentile99Ms())
                  .put("longest", delay.longestMs());
              table.append(
                  String.format(
                      Locale.ROOT,
                      "Delay from pose to frame: median %.1f ms, 99 %% within %.1f ms, longest %.1f ms.\n",
                      delay.medianMs(),
                      delay.percentile99Ms(),
                      delay.longestMs()));
            });
    report
        .traffic()
        .ifPresent(
            traffic -> {
              json.putObject("received")
                  .put("poses", traffic.poses())
                  .put("ignored", traffic.ignored())
                  .put("malformed", traffic.malformed());
              table.append(
                  "Received "
                      + traffic.poses()
                      + " poses, "
                      + traffic.ignored()
                      + " other messages and "
                      + traffic.malformed()
                      + " malformed packets.\n");
            });
    report.warnings().forEach(json.putArray("warnings")::add);
    report.warnings().forEach(warning -> table.append("Warning: " + warning + "\n"));
    return new Action.Output(table + folder.map(ResultTable::savedIn).orElse(""), json);
  }
}
