package org.chiefray.ui;

import java.util.List;
import org.chiefray.project.Names;
import org.chiefray.ui.desk.Desk;
import org.chiefray.ui.projects.ProjectVerbs;
import org.chiefray.ui.widgets.Ui;
import org.chiefray.ui.widgets.Verb;
import org.eclipse.e4.ui.di.AboutToShow;
import org.eclipse.e4.ui.model.application.ui.menu.MDirectMenuItem;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuElement;
import org.eclipse.e4.ui.workbench.modeling.EModelService;

/** The items of File, Open Recent. */
public final class RecentMenu {
  @AboutToShow
  void fill(List<MMenuElement> items, EModelService models, Desk desk, ProjectVerbs projects) {
    List<Verb> verbs =
        desk.recent().stream()
            .map(
                path ->
                    Verb.of(
                        Ui.literal(Names.printable(path.toString())), () -> projects.open(path)))
            .toList();
    for (Verb verb :
        verbs.isEmpty() ? List.of(Verb.of("None", () -> {}).when(() -> false)) : verbs) {
      MDirectMenuItem item = models.createModelElement(MDirectMenuItem.class);
      item.setLabel(verb.label());
      item.setObject(new MenuModel.Handler(verb));
      items.add(item);
    }
  }
}
