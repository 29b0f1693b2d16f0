package org.chiefray.ui;

import java.util.List;
import java.util.Map;
import org.chiefray.ui.desk.Desk;
import org.chiefray.ui.desk.Memory;
import org.chiefray.ui.forms.Field;
import org.chiefray.ui.forms.FormDialog;
import org.chiefray.ui.forms.Values;
import org.chiefray.ui.widgets.Theme;
import org.eclipse.swt.widgets.Display;

/** The choice of a light or a dark window. */
final class Appearance {
  private static final String SYSTEM = "as the system";
  private static final Field THEME =
      Field.choice(
          "theme", "Theme", List.of(SYSTEM, "light", "dark"), "It takes effect at the next start.");

  private Appearance() {}

  static void apply(Memory memory) {
    String theme = memory.text(THEME.key(), SYSTEM);
    boolean dark = theme.equals(SYSTEM) ? Display.isSystemDarkTheme() : theme.equals("dark");
    if (dark != Theme.isDark()) {
      Theme.prefer(dark);
    }
  }

  static void choose(Desk desk) {
    Values values = new Values(Map.of(THEME.key(), desk.memory().text(THEME.key(), SYSTEM)));
    FormDialog.Wording wording =
        new FormDialog.Wording(
            "Appearance", "Light or dark. On Windows the workbench is always light.", "OK");
    if (FormDialog.run(wording, List.of(THEME), values, () -> progress -> true).isPresent()) {
      desk.memory().put(THEME.key(), values.text(THEME));
      desk.remember();
    }
  }
}
