package org.chiefray.ui.widgets;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.chiefray.api.ChiefrayException;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/**
 * Something that the user can do, from a menu, a key or a button.
 *
 * @param label with an ampersand before its key in a menu
 * @param icon empty for none
 * @param keys in e4's notation, where M1 is Ctrl or Command; empty for none
 */
public record Verb(
    String label, String icon, String keys, BooleanSupplier enabled, Runnable action) {
  /** The line between two groups of a menu. */
  public static final Verb GAP = of("", () -> {});

  public static Verb of(String label, Runnable action) {
    return new Verb(label, "", "", () -> true, action);
  }

  /** A verb that needs an object, and is off while there is none. */
  public static <T> Verb on(String label, Supplier<Optional<T>> object, Consumer<T> action) {
    return of(label, () -> object.get().ifPresent(action)).when(() -> object.get().isPresent());
  }

  public Verb icon(String name) {
    return new Verb(label, name, keys, enabled, action);
  }

  public Verb keys(String sequence) {
    return new Verb(label, icon, sequence, enabled, action);
  }

  public Verb when(BooleanSupplier condition) {
    return new Verb(label, icon, keys, () -> isEnabled() && condition.getAsBoolean(), action);
  }

  public boolean isEnabled() {
    return enabled.getAsBoolean();
  }

  /** The label without its mark. */
  public String name() {
    return label.replace("&", "");
  }

  /** Acts if it may, and shows a refusal as a dialog. */
  public void run() {
    try {
      if (isEnabled()) {
        action.run();
      }
    } catch (ChiefrayException e) {
      Dialogs.failure(e);
    } catch (CancellationException declined) {
      // The user answered a question with no.
    }
  }

  /** A button that is on while the verb is. */
  public Button button(Composite parent) {
    Button button = Ui.button(parent, name(), this::run);
    Watched.follow(button, this::isEnabled, button::setEnabled);
    return button;
  }

  /** Adds it to a context menu, if it applies. */
  public void addTo(IMenuManager menu) {
    if (this == GAP) {
      menu.add(new Separator());
    } else if (isEnabled()) {
      menu.add(
          new Action(label) {
            @Override
            public void run() {
              Verb.this.run();
            }
          });
    }
  }
}
