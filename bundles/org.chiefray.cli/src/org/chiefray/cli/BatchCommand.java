package org.chiefray.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Progress;
import org.chiefray.files.Json;
import org.chiefray.project.Run;
import org.chiefray.project.SavedCalibration;
import org.chiefray.workflow.ResultJson;
import org.chiefray.workflow.batch.Batch;
import org.chiefray.workflow.batch.BatchRow;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** Many calibrations in one call. */
@Command(
    name = "batch",
    header = "Calibrate many captures or projects, into one table.",
    description =
        "Writes results.csv and a folder for each input. Goes on past failures, skips what is up to date, and exits with 1 if any input failed.",
    footer = {"", "Example:", "  chiefray batch captures/* --projector 1920x1080 --out results"})
final class BatchCommand extends Action implements CommandLine.IExitCodeGenerator {
  @Parameters(
      paramLabel = "INPUT",
      arity = "1..*",
      description = "A folder of scans, or a project, whose newest capture is run.")
  List<Path> inputs = new ArrayList<>();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the results.")
  @Nullable
  Path out;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description =
          "Calibrations at a time. Default: one for each 4 cores and 2 GB of heap, up to 4.")
  int jobs = Batch.defaultJobs();

  @Option(names = "--force", description = "Calibrate what is up to date too.")
  boolean force;

  @Option(
      names = "--projector",
      paramLabel = "WxH",
      description = "The native resolution. Default: from each project or capture manifest.")
  Optional<PanelSize> panel = Optional.empty();

  @Mixin CalibrateOptions options = new CalibrateOptions();

  private long failed;

  @Override
  Output perform(Progress progress) {
    recipe(options);
    if (jobs < 1) {
      throw new ParameterException(commandLine(), "--jobs must be 1 or more.");
    }
    List<BatchRow> rows =
        new Batch(new Batch.Options(panel, options::applyTo, jobs, force), services(), progress)
            .run(inputs, given(out));
    failed = count(rows, BatchRow.Status.FAILED);
    ObjectNode content = Json.object().put("table", table().toString()).put("failed", failed);
    content.putArray("inputs").addAll(rows.stream().map(BatchCommand::json).toList());
    String summary =
        "\n"
            + count(rows, BatchRow.Status.DONE)
            + " done, "
            + count(rows, BatchRow.Status.UP_TO_DATE)
            + " up to date, "
            + failed
            + " failed.\n";
    return new Output(
        Columns.of(rows.stream().map(BatchCommand::cells).toList())
            + summary
            + ResultTable.savedIn(table()),
        content);
  }

  /** Asked once, after the table has been printed. */
  @Override
  public int getExitCode() {
    if (failed == 0) {
      return 0;
    }
    commandLine().getOut().flush();
    commandLine()
        .getErr()
        .println(
            "chiefray: "
                + failed
                + " of "
                + inputs.size()
                + " inputs failed. The causes are in "
                + table()
                + ".");
    return 1;
  }

  private Path table() {
    return given(out).resolve(Batch.TABLE_NAME);
  }

  private static long count(List<BatchRow> rows, BatchRow.Status status) {
    return rows.stream().filter(row -> row.status() == status).count();
  }

  private static List<String> cells(BatchRow row) {
    return List.of(
        row.input().toString(),
        row.status().word(),
        row.result().map(result -> ProjectText.headline(headline(result))).orElse(row.cause()));
  }

  private static Run.Headline headline(SavedCalibration result) {
    Intrinsics found = result.intrinsics();
    return new Run.Headline(
        found.fx(),
        found.fy(),
        found.cx(),
        found.cy(),
        result.rmsPx().orElse(Double.NaN),
        result.warnings().size());
  }

  private static ObjectNode json(BatchRow row) {
    ObjectNode json =
        Json.object()
            .put("input", row.input().toString())
            .put("status", row.status().word())
            .put("cause", row.cause());
    row.folder().ifPresent(folder -> json.put("folder", folder.toString()));
    row.result()
        .ifPresent(
            result -> {
              ResultJson.putIntrinsics(json, result.intrinsics());
              result.rmsPx().ifPresent(rmsPx -> json.put("rms_px", rmsPx));
              result.warnings().forEach(json.putArray("warnings")::add);
            });
    return json;
  }
}
