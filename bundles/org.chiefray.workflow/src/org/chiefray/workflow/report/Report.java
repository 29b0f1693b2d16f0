package org.chiefray.workflow.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Plugin;
import org.chiefray.files.AtomicFiles;
import org.chiefray.project.Names;
import org.chiefray.workflow.Calibration;
import org.chiefray.workflow.Configured;
import org.chiefray.workflow.Product;
import org.chiefray.workflow.Provenance;
import org.chiefray.workflow.ResultFolder;
import org.chiefray.workflow.RigSettings;

/** report.html: one page for a client, which needs no other file. */
public final class Report {
  /** Its name in a result folder. */
  public static final String FILE_NAME = "report.html";

  /** A PNG that is already in the result folder. */
  public record Picture(String fileName, String caption) {}

  private Report() {}

  /** The name of what was calibrated from. Several inputs go by the folder that holds them. */
  public static String titleOf(Calibration calibration) {
    List<String> inputs = calibration.provenance().inputs();
    try {
      return inputs.isEmpty()
          ? "Projector"
          : Names.of(inputs.size() == 1 ? Path.of(inputs.get(0)) : Path.of(inputs.get(0), ".."));
    } catch (InvalidPathException noPath) {
      return inputs.get(0);
    }
  }

  /**
   * Writes the page.
   *
   * @param json the content of calibration.json, whose settings are listed
   */
  public static void write(
      ResultFolder folder,
      String title,
      Calibration calibration,
      JsonNode json,
      List<Picture> pictures) {
    PanelSize panel = calibration.problem().panel();
    String subtitle =
        "Calibration of a %s%s \u00D7 %s projector \u00B7 %s \u00B7 Chiefray %s"
            .formatted(
                json.has("simulated_truth") ? "simulated " : "",
                panel.width(),
                panel.height(),
                LocalDate.now(),
                Product.version());
    Html body =
        Html.all(
            verdict(calibration),
            columns(
                Html.section("Intrinsics", Tables.intrinsics(calibration)),
                Html.section("As on a data sheet", Tables.dataSheet(calibration))),
            columns(
                Html.section("What to expect", Tables.expectations(calibration)),
                Html.section("Where the uncertainty comes from", Tables.budget(calibration))),
            Html.section(
                "Fit",
                columns(Drawings.residuals(calibration), Drawings.histogram(calibration)),
                columns(Drawings.field(calibration), Tables.planes(calibration))),
            pictures.isEmpty()
                ? Html.NOTHING
                : Html.section(
                    "Scans", Html.all(pictures.stream().map(picture -> embedded(folder, picture)))),
            Html.section("Settings", settings(json.path("settings"), calibration.provenance())));
    AtomicFiles.write(folder.resolve(FILE_NAME), Page.of(title, subtitle, body));
  }

  private static Html verdict(Calibration calibration) {
    Verdict verdict = Verdict.of(calibration);
    return Html.all(
        Html.of(
            "<div class='verdict %s'><strong>%s</strong>%s</div>",
            verdict.level().name().toLowerCase(Locale.ROOT),
            verdict.headline(),
            Html.list(verdict.reasons())),
        calibration.warnings().isEmpty()
            ? Html.NOTHING
            : Html.section("Warnings", Html.list(calibration.warnings())));
  }

  private static Html settings(JsonNode settings, Provenance provenance) {
    Map<String, String> units = new HashMap<>();
    Stream.<Plugin>concat(
            provenance.services().stream().map(Configured::service),
            Stream.of(RigSettings.INSTANCE))
        .forEach(
            service ->
                service
                    .parameters()
                    .forEach(
                        parameter ->
                            units.put(service.id() + "." + parameter.name(), parameter.unit())));
    List<Figure> all =
        Stream.concat(
                settings.properties().stream().filter(entry -> !entry.getKey().equals("set")),
                settings.path("set").properties().stream())
            .map(
                entry ->
                    new Figure(
                        entry.getKey(),
                        (words(entry.getValue()) + " " + units.getOrDefault(entry.getKey(), ""))
                            .strip(),
                        ""))
            .filter(figure -> !figure.value().isEmpty())
            .toList();
    int half = (all.size() + 1) / 2;
    return columns(Html.figures(all.stream().limit(half)), Html.figures(all.stream().skip(half)));
  }

  private static String words(JsonNode value) {
    if (value.isNumber()) {
      return value.decimalValue().stripTrailingZeros().toPlainString();
    }
    return value.isArray()
        ? value.valueStream().map(Report::words).collect(Collectors.joining(", "))
        : value.asText();
  }

  private static Html embedded(ResultFolder folder, Picture picture) {
    Path file = folder.resolve(picture.fileName());
    try {
      return Html.captioned(
          Html.of(
              "<img alt='%s' src='%s'>",
              picture.fileName(), PictureData.of(Files.readAllBytes(file))),
          picture.caption());
    } catch (IOException e) {
      throw new ChiefrayException(
          "Cannot read " + file + ": " + AtomicFiles.reason(e) + ".",
          "Check that nothing else writes to the folder.",
          e);
    }
  }

  private static Html columns(Html left, Html right) {
    return Html.of("<div class='columns'><div>%s</div><div>%s</div></div>", left, right);
  }
}
