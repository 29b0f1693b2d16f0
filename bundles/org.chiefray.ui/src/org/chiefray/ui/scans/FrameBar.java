package org.chiefray.ui.scans;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.chiefray.ui.widgets.Ui;
import org.chiefray.ui.widgets.Verb;
import org.chiefray.ui.widgets.Watched;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Scale;

/** The controls above the image: which frame, and how it is shown. */
final class FrameBar {
  /** The slider's steps to one doubling of brightness. */
  private static final double STEPS = 20;

  private final Watched<Layer> layer = new Watched<>(Layer.SCAN);
  private final Watched<Marks> marks = new Watched<>(new Marks(true, false, false));
  private final Watched<Double> gain = new Watched<>(1.0);

  FrameBar(Composite parent, Frames frames, ImageCanvas image) {
    Composite first = Ui.grid(parent, 7);
    Verb.of("‹", () -> frames.go(frames.index() - 1))
        .when(() -> frames.index() > 0)
        .button(first)
        .setToolTipText("Previous frame (Page Up)");
    Combo frame = Ui.choice(first, List.of());
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(120, SWT.DEFAULT)
        .applyTo(frame);
    frame.addListener(SWT.Selection, event -> frames.go(frame.getSelectionIndex()));
    Watched.follow(
        frame,
        () -> Map.entry(frames.names(), frames.index()),
        now -> {
          if (!List.of(frame.getItems()).equals(now.getKey())) {
            frame.setItems(now.getKey().toArray(String[]::new));
          }
          frame.select(now.getValue());
        });
    Verb.of("›", () -> frames.go(frames.index() + 1))
        .when(() -> frames.index() + 1 < frames.names().size())
        .button(first)
        .setToolTipText("Next frame (Page Down)");
    Combo layers = Ui.choice(first, Arrays.stream(Layer.values()).map(Layer::label).toList());
    layers.select(0);
    layers.setToolTipText(
        "Columns and rows run from red to violet over the panel. Confidence runs from violet (a guess) to yellow.");
    layers.addListener(
        SWT.Selection, event -> layer.set(Layer.values()[layers.getSelectionIndex()]));
    Ui.button(first, "−", () -> image.zoom(-3))
        .setToolTipText("Zoom out. Or turn the wheel, or press -.");
    Ui.button(first, "+", () -> image.zoom(3))
        .setToolTipText("Zoom in. Or turn the wheel, or press +.");
    Ui.button(first, "Fit", image::fit).setToolTipText("Show the whole frame (0)");
    Composite second = Ui.grid(parent, 5);
    check(second, "Rings", true, on -> new Marks(on, marks().labels(), marks().residuals()));
    check(
        second, "Pinhole labels", false, on -> new Marks(marks().rings(), on, marks().residuals()));
    check(second, "Residuals", false, on -> new Marks(marks().rings(), marks().labels(), on));
    GridDataFactory.swtDefaults()
        .align(SWT.END, SWT.CENTER)
        .grab(true, false)
        .applyTo(Ui.caption(second, "Contrast"));
    Scale contrast = new Scale(second, SWT.HORIZONTAL);
    GridDataFactory.swtDefaults().hint(140, SWT.DEFAULT).applyTo(contrast);
    contrast.addListener(
        SWT.Selection, event -> gain.set(Math.pow(2, contrast.getSelection() / STEPS)));
    image
        .control()
        .addListener(
            SWT.KeyDown,
            event -> {
              if (event.keyCode == SWT.PAGE_UP || event.keyCode == SWT.PAGE_DOWN) {
                frames.go(frames.index() + (event.keyCode == SWT.PAGE_UP ? -1 : 1));
              }
            });
  }

  Layer layer() {
    return layer.get();
  }

  Marks marks() {
    return marks.get();
  }

  double gain() {
    return gain.get();
  }

  private void check(Composite parent, String text, boolean on, Function<Boolean, Marks> change) {
    Button box = new Button(parent, SWT.CHECK);
    box.setText(text);
    box.setSelection(on);
    box.addListener(SWT.Selection, event -> marks.set(change.apply(box.getSelection())));
  }
}
