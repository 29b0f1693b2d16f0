package org.chiefray.workflow.experiments;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.PanelSize;

/**
 * One projector at one focus, with what the paper measured on real hardware.
 *
 * @param pupilMm our assumption: the paper gives only the diameter of the glass
 * @param squareMm of the checkerboard
 * @param rig the paper's result with its rig, which is also the simulated projector's truth
 * @param board its result with a checkerboard
 * @param ellipse its result with ellipse centres in place of chief rays
 * @param excludedPercent the share of rays that it excluded
 */
public record Condition(
    String name,
    PanelSize panel,
    double focusMm,
    double pupilMm,
    double squareMm,
    Figures rig,
    Optional<Figures> board,
    Optional<Figures> ellipse,
    OptionalDouble excludedPercent) {
  private static final PanelSize SVGA = new PanelSize(800, 600);
  private static final PanelSize FULL_HD = new PanelSize(1920, 1080);

  /** Tables 1 and 2 of the paper, and its section on outliers. */
  public static final List<Condition> PAPER =
      List.of(
          new Condition(
              "dlp1-near",
              SVGA,
              1000,
              6,
              21,
              new Figures(2047.65, 2057.85, 404.29, 739.26, 0.59),
              Optional.of(new Figures(2166.65, 2149.91, 427.01, 521.47, 0.30)),
              Optional.of(new Figures(2054.56, 2072.16, 375.78, 747.28, 1.32)),
              OptionalDouble.empty()),
          new Condition(
              "dlp2-near",
              SVGA,
              1000,
              6.5,
              21,
              new Figures(1578.80, 1579.76, 358.25, 636.85, 0.73),
              Optional.of(new Figures(1505.84, 1509.01, 430.59, 715.69, 0.41)),
              Optional.empty(),
              OptionalDouble.of(7.6)),
          new Condition(
              "lcd-near",
              FULL_HD,
              1000,
              7,
              21,
              new Figures(3661.12, 3671.80, 921.89, 489.26, 0.59),
              Optional.of(new Figures(3512.25, 3525.51, 911.99, 502.75, 0.37)),
              Optional.empty(),
              OptionalDouble.of(3.3)),
          new Condition(
              "dlp1-far",
              SVGA,
              3000,
              6,
              85.5,
              new Figures(2044.18, 2066.60, 388.21, 778.79, 0.67),
              Optional.of(new Figures(2111.94, 2151.71, 397.89, 783.47, 0.80)),
              Optional.empty(),
              OptionalDouble.empty()),
          new Condition(
              "dlp2-far",
              SVGA,
              3000,
              6.5,
              85.5,
              new Figures(1599.02, 1593.01, 383.97, 639.39, 0.66),
              Optional.of(new Figures(1590.90, 1610.39, 396.79, 691.18, 0.41)),
              Optional.empty(),
              OptionalDouble.empty()),
          new Condition(
              "lcd-far",
              FULL_HD,
              3000,
              7,
              85.5,
              new Figures(3186.74, 3222.72, 902.36, 523.67, 0.86),
              Optional.empty(),
              Optional.empty(),
              OptionalDouble.empty()));

  /** One of the paper's. */
  public static Condition named(String name) {
    return PAPER.stream()
        .filter(one -> one.name.equalsIgnoreCase(name.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new ChiefrayException(
                    "The paper has no condition called " + name + ".",
                    "Use one of: "
                        + PAPER.stream().map(Condition::name).collect(Collectors.joining(", "))
                        + "."));
  }
}
