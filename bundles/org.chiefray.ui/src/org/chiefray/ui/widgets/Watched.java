package org.chiefray.ui.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.databinding.observable.sideeffect.ISideEffect;
import org.eclipse.core.databinding.observable.value.WritableValue;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;

/** A value that views follow. It belongs to the UI thread. */
public final class Watched<T> {
  private final WritableValue<T> value;

  public Watched(T initial) {
    value = new WritableValue<>(initial, null);
  }

  public T get() {
    return value.getValue();
  }

  public void set(T next) {
    value.setValue(next);
  }

  /** Shows what the source gives: now, and whenever a value that it read makes it give another. */
  public static <T> void follow(Widget owner, Supplier<T> source, Consumer<T> show) {
    List<T> shown = new ArrayList<>();
    ISideEffect effect =
        ISideEffect.create(
            source,
            next -> {
              if (!shown.contains(next)) {
                shown.clear();
                shown.add(next);
                show.accept(next);
              }
            });
    owner.addListener(SWT.Dispose, event -> effect.dispose());
  }
}
