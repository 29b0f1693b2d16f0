package org.chiefray.ui.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiefray.api.Plugin;
import org.chiefray.project.Run;
import org.chiefray.project.SavedCalibration;
import org.chiefray.ui.forms.Field;
import org.chiefray.ui.forms.ServiceEditor;
import org.chiefray.ui.widgets.Ui;
import org.chiefray.workflow.Services;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;

/** The numbers of two runs, and the settings in which they differ. */
final class SideBySide {
  private SideBySide() {}

  static void create(
      Composite page,
      Services services,
      Optional<Run> runA,
      SavedCalibration a,
      Optional<Run> runB,
      SavedCalibration b) {
    List<Figures.Figure> first = figures(a);
    List<Figures.Figure> second = figures(b);
    Stream<List<String>> numbers =
        IntStream.range(0, first.size())
            .filter(i -> Figures.counts(first.get(i)) || Figures.counts(second.get(i)))
            .mapToObj(
                i -> {
                  Figures.Figure one = first.get(i);
                  Figures.Figure other = second.get(i);
                  return List.of(
                      one.name(),
                      withDeviation(one),
                      withDeviation(other),
                      Double.isNaN(other.value() - one.value())
                          ? ""
                          : one.text(other.value() - one.value(), "+"));
                });
    Composite both = Ui.grid(page, 2);
    ((GridLayout) both.getLayout()).horizontalSpacing = 24;
    Summary.section(
        both,
        "Results",
        List.of("", "A", "B", "B − A"),
        Stream.concat(
            numbers,
            Stream.of(
                List.of(
                    "Warnings",
                    String.valueOf(a.warnings().size()),
                    String.valueOf(b.warnings().size()),
                    ""))));
    if (runA.isPresent() && runB.isPresent()) {
      making(both, services, settings(runA.get()), settings(runB.get()));
    }
  }

  private static void making(
      Composite both, Services services, Map<String, String> before, Map<String, String> after) {
    List<List<String>> changed =
        Stream.concat(before.keySet().stream(), after.keySet().stream())
            .distinct()
            .map(
                key ->
                    List.of(
                        key,
                        before.getOrDefault(key, usual(key, services)),
                        after.getOrDefault(key, usual(key, services))))
            .filter(row -> !row.get(1).equals(row.get(2)))
            .toList();
    Summary.section(
        both,
        "What differs in their making",
        changed.isEmpty() ? List.of("Nothing.") : List.of("", "A", "B"),
        changed.stream());
  }

  /** One run may state a parameter's default where the other leaves it out. */
  private static String usual(String key, Services services) {
    return services.find(Plugin.class, key.split("\\.")[0]).stream()
        .flatMap(service -> ServiceEditor.parameters(service).stream())
        .filter(field -> field.key().equals(key) && !field.initial().isEmpty())
        .map(Field::initial)
        .findFirst()
        .orElse("default");
  }

  private static String withDeviation(Figures.Figure figure) {
    return figure.std().stream()
        .mapToObj(
            std ->
                Ui.format("%." + figure.decimals() + "f ± ", figure.value()) + figure.text(std, ""))
        .findFirst()
        .orElse(Double.isNaN(figure.value()) ? "not stated" : figure.text());
  }

  private static List<Figures.Figure> figures(SavedCalibration saved) {
    OptionalDouble none = OptionalDouble.empty();
    return Stream.of(
            Figures.intrinsics(saved),
            Figures.dataSheet(saved),
            List.of(
                new Figures.Figure("RMS error", saved.rmsPx().orElse(Double.NaN), none, 3, "px"),
                new Figures.Figure(
                    "Rays in the fit",
                    saved.points().map(points -> (double) points.used()).orElse(Double.NaN),
                    none,
                    0,
                    "")))
        .flatMap(List::stream)
        .toList();
  }

  private static Map<String, String> settings(Run run) {
    Run.Setup setup = run.setup();
    Map<String, String> settings = new TreeMap<>(setup.choices().services());
    settings.putAll(setup.choices().parameters());
    settings.putAll(
        Map.of(
            "capture",
            run.captureId(),
            "projector",
            setup.panel().toString(),
            "pitch",
            Field.digits(setup.pitchMm()),
            "preset",
            setup.choices().preset(),
            "distortion",
            setup.choices().distortion(),
            "rays excluded by hand",
            String.valueOf(setup.excluded().size()),
            "version",
            run.version()));
    setup.dpi().ifPresent(dpi -> settings.put("dpi", Field.digits(dpi)));
    return settings;
  }
}
