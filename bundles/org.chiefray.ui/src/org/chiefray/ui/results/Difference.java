package org.chiefray.ui.results;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.chiefray.project.SavedCalibration;
import org.chiefray.ui.forms.Field;
import org.chiefray.ui.forms.Form;
import org.chiefray.ui.forms.Values;
import org.chiefray.ui.widgets.Dialogs;
import org.chiefray.ui.widgets.Lane;
import org.chiefray.ui.widgets.Page;
import org.chiefray.ui.widgets.PictureCanvas;
import org.chiefray.ui.widgets.Theme;
import org.chiefray.ui.widgets.Ui;
import org.chiefray.ui.widgets.Watched;
import org.chiefray.workflow.use.Comparison;
import org.eclipse.swt.widgets.Composite;

/** How far light misses if one run is right and the other is used. */
final class Difference {
  private record Drawn(Comparison comparison, BufferedImage picture) {}

  private Difference() {}

  static void create(Composite page, Values values, SavedCalibration a, SavedCalibration b) {
    Ui.heading(page, "If A is right and B is used");
    Field distance = Field.of(Comparison.DISTANCE);
    new Form(page, values).add(List.of(distance));
    Composite place = Ui.grid(page, 1);
    Lane lane = new Lane(place);
    Watched.follow(
        place,
        () ->
            distance.fault(values.text(distance)).isEmpty()
                ? Optional.of(values.get(Comparison.DISTANCE))
                : Optional.<Double>empty(),
        typed ->
            typed.ifPresent(
                distanceMm ->
                    lane.start(
                        "Comparing",
                        progress -> drawn(Comparison.of(a, b, distanceMm, Optional.empty())),
                        drawn -> Page.refill(place, box -> show(box, drawn)),
                        failure ->
                            Page.refill(place, box -> Ui.note(box, Dialogs.words(failure))))));
  }

  private static Drawn drawn(Comparison comparison) {
    try {
      return new Drawn(comparison, ImageIO.read(new ByteArrayInputStream(comparison.picture())));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void show(Composite box, Drawn drawn) {
    Comparison both = drawn.comparison();
    Ui.text(
        box,
        Ui.format(
            "After the best pose, light misses an object %.0f mm away and %.0f mm deep by %.2f px (%.2f mm) RMS, and by %.2f px (%.2f mm) at worst. On a flat screen it misses by %.2f px RMS.",
            both.distanceMm(),
            both.depthMm(),
            both.onObject().rmsPx(),
            both.onObject().rmsMm(),
            both.onObject().maxPx(),
            both.onObject().maxMm(),
            both.onScreen().rmsPx()));
    if (!both.warnings().isEmpty()) {
      Ui.banner(box, Theme.caution(), "Mind this", both.warnings());
    }
    new PictureCanvas(box, 330).show(drawn.picture());
  }
}
