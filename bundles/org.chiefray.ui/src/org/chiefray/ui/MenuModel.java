package org.chiefray.ui;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chiefray.ui.widgets.Verb;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.commands.MCommand;
import org.eclipse.e4.ui.model.application.commands.MHandler;
import org.eclipse.e4.ui.model.application.commands.MKeyBinding;
import org.eclipse.e4.ui.model.application.ui.basic.MTrimBar;
import org.eclipse.e4.ui.model.application.ui.menu.MDynamicMenuContribution;
import org.eclipse.e4.ui.model.application.ui.menu.MHandledItem;
import org.eclipse.e4.ui.model.application.ui.menu.MHandledMenuItem;
import org.eclipse.e4.ui.model.application.ui.menu.MHandledToolItem;
import org.eclipse.e4.ui.model.application.ui.menu.MMenu;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuSeparator;
import org.eclipse.e4.ui.model.application.ui.menu.MToolBar;
import org.eclipse.e4.ui.model.application.ui.menu.MToolBarSeparator;
import org.eclipse.e4.ui.workbench.modeling.EModelService;

/** Turns verbs into e4's commands, handlers, key bindings and items. */
final class MenuModel {
  /** The form in which e4 calls a verb. */
  static final class Handler {
    private final Verb verb;

    Handler(Verb verb) {
      this.verb = verb;
    }

    @CanExecute
    boolean canExecute() {
      return verb.isEnabled();
    }

    @Execute
    void execute() {
      verb.run();
    }
  }

  private final MApplication application;
  private final EModelService models;
  private final MMenu bar;
  private final Map<String, MCommand> commands = new HashMap<>();
  private final List<Verb> tools = new ArrayList<>();

  MenuModel(MApplication application, EModelService models) {
    this.application = application;
    this.models = models;
    bar = models.createModelElement(MMenu.class);
    application.getChildren().get(0).setMainMenu(bar);
  }

  MMenu menu(String label, Verb... verbs) {
    MMenu menu = models.createModelElement(MMenu.class);
    menu.setLabel(label);
    for (Verb verb : verbs) {
      menu.getChildren()
          .add(
              verb == Verb.GAP
                  ? models.createModelElement(MMenuSeparator.class)
                  : item(MHandledMenuItem.class, verb, verb.label()));
    }
    bar.getChildren().add(menu);
    return menu;
  }

  /** Inserts a submenu whose items a class of this bundle gives each time that it opens. */
  void submenu(MMenu parent, int index, String label, Class<?> source) {
    MDynamicMenuContribution items = models.createModelElement(MDynamicMenuContribution.class);
    items.setContributionURI("bundleclass://org.chiefray.ui/" + source.getName());
    MMenu menu = models.createModelElement(MMenu.class);
    menu.setLabel(label);
    menu.getChildren().add(items);
    parent.getChildren().add(index, menu);
  }

  void toolBar(Verb... verbs) {
    MToolBar toolBar = models.createModelElement(MToolBar.class);
    toolBar.setElementId("org.chiefray.ui.tools");
    toolBar.getTags().add("NoMove");
    for (Verb verb : verbs) {

      MHandledToolItem item = item(MHandledToolItem.class, verb, verb.name().replace("…", ""));
      item.getTags().add("FORCE_TEXT");
      if (!tools.isEmpty()) {
        toolBar.getChildren().add(models.createModelElement(MToolBarSeparator.class));
      }
      toolBar.getChildren().add(item);
      tools.add(verb);
    }
    ((MTrimBar) models.find("org.chiefray.ui.top", application)).getChildren().add(toolBar);
  }

  /** Which of the tool bar's items are on. */
  List<Boolean> enablement() {
    return tools.stream().map(Verb::isEnabled).toList();
  }

  private <T extends MHandledItem> T item(Class<T> type, Verb verb, String label) {
    T item = models.createModelElement(type);
    item.setLabel(label);
    item.setCommand(commands.computeIfAbsent(verb.name(), name -> command(verb)));
    if (!verb.icon().isEmpty()) {
      item.setIconURI("platform:/plugin/org.chiefray.ui/icons/" + verb.icon() + ".svg");
    }
    return item;
  }

  private MCommand command(Verb verb) {
    MCommand command = models.createModelElement(MCommand.class);
    command.setElementId("org.chiefray.ui.command." + verb.name().replaceAll("\\W", ""));
    command.setCommandName(verb.name());
    application.getCommands().add(command);
    MHandler handler = models.createModelElement(MHandler.class);
    handler.setCommand(command);
    handler.setObject(new Handler(verb));
    application.getHandlers().add(handler);
    if (!verb.keys().isEmpty()) {
      MKeyBinding binding = models.createModelElement(MKeyBinding.class);
      binding.setCommand(command);
      binding.setKeySequence(verb.keys());
      application.getBindingTables().get(0).getBindings().add(binding);
    }
    return command;
  }
}
