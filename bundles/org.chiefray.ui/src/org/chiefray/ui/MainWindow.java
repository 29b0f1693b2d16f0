package org.chiefray.ui;

import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.chiefray.ui.desk.Desk;
import org.chiefray.ui.desk.Tab;
import org.chiefray.ui.projects.ProjectVerbs;
import org.chiefray.ui.widgets.Dialogs;
import org.chiefray.ui.widgets.Watched;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.IWorkbench;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.e4.ui.workbench.modeling.IWindowCloseHandler;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Monitor;
import org.eclipse.swt.widgets.Shell;

/** Keeps the window's model in step with the desk, and its layout from one start to the next. */
final class MainWindow {
  private static final int[] WEIGHTS = {1900, 8100};
  private static final int PATIENCE_MS = 5000;

  private final MWindow window;
  private final MUIElement welcome;
  private final MUIElement side;
  private final MPartStack middle;
  private final EModelService models;
  private final Desk desk;
  private final ProjectVerbs projects;

  MainWindow(MApplication application, EModelService models, Desk desk, ProjectVerbs projects) {
    this.models = models;
    this.desk = desk;
    this.projects = projects;
    window = application.getChildren().get(0);
    welcome = models.find("org.chiefray.ui.welcome", window);
    side = models.find("org.chiefray.ui.side", window);
    middle = (MPartStack) models.find("org.chiefray.ui.middle", window);
    place();
    int[] weights = desk.memory().numbers("columns", WEIGHTS);
    side.setContainerData(String.valueOf(Math.max(1, weights[0])));
    middle.setContainerData(String.valueOf(Math.max(1, weights[1])));
    middle.setSelectedElement(part(desk.tab().get()));
    showWelcome(desk.projects().isEmpty());
  }

  /** A remembered place may be on a monitor that has gone. */
  private void place() {
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    int width = Math.min(screen.width, 1500);
    int height = Math.min(screen.height, 920);
    int[] box = desk.memory().numbers("window", 0, 0, 0, 0);
    Rectangle stored = new Rectangle(box[0], box[1], box[2], box[3]);
    Rectangle bounds =
        Arrays.stream(Display.getCurrent().getMonitors())
            .map(Monitor::getClientArea)
            .filter(
                area ->
                    area.intersection(stored).width > 400 && area.intersection(stored).height > 300)
            .findFirst()
            .map(area -> area.intersection(stored))
            .orElse(
                new Rectangle(
                    screen.x + (screen.width - width) / 2,
                    screen.y + (screen.height - height) / 2,
                    width,
                    height));
    window.setX(bounds.x);
    window.setY(bounds.y);
    window.setWidth(bounds.width);
    window.setHeight(bounds.height);
  }

  void opened(IEventBroker events) {
    Shell shell = shell();
    shell.setMinimumSize(1000, 600);
    window.getContext().set(IWindowCloseHandler.class, closing -> mayClose());
    Watched.follow(
        shell,
        () -> desk.projects().isEmpty(),
        empty -> {
          showWelcome(empty);
          // Keys go nowhere while the focus is in a part that is hidden.
          window
              .getContext()
              .get(EPartService.class)
              .activate(
                  (MPart) (empty ? welcome : models.find("org.chiefray.ui.projects", window)));
        });
    Watched.follow(
        shell,
        desk.tab()::get,
        tab -> {
          if (middle.getSelectedElement() != part(tab)) {
            middle.setSelectedElement(part(tab));
            window.getContext().get(EPartService.class).activate(part(tab));
          }
        });
    Watched.follow(
        shell,
        () -> desk.place().filter(at -> at.project().isUnsaved()).isPresent(),
        part(Tab.SETTINGS)::setDirty);
    events.subscribe(
        UIEvents.ElementContainer.TOPIC_SELECTEDELEMENT,
        event -> {
          if (event.getProperty(UIEvents.EventTags.ELEMENT) == middle) {
            Arrays.stream(Tab.values())
                .filter(tab -> part(tab) == middle.getSelectedElement())
                .forEach(desk.tab()::set);
          }
        });
  }

  void close() {
    if (mayClose()) {
      window.getContext().get(IWorkbench.class).close();
    }
  }

  private boolean mayClose() {
    if (!desk.tasks().isIdle()
            && !Dialogs.confirm("Work is still running. Stop it and quit?", "Quit")
        || !desk.projects().stream().allMatch(projects::settle)) {
      return false;
    }
    Rectangle bounds = shell().getBounds();
    desk.memory().put("window", new int[] {bounds.x, bounds.y, bounds.width, bounds.height});
    desk.memory()
        .put(
            "columns",
            Stream.of(side, middle)
                .mapToInt(stack -> Integer.parseInt(stack.getContainerData()))
                .toArray());
    desk.remember();
    desk.tasks().cancelAll();
    // A cancelled copy clears up after itself, which takes a moment.
    long end = System.currentTimeMillis() + PATIENCE_MS;
    while (!desk.tasks().isIdle() && System.currentTimeMillis() < end) {
      if (!Display.getCurrent().readAndDispatch()) {
        LockSupport.parkNanos(10_000_000);
      }
    }
    return true;
  }

  private void showWelcome(boolean shown) {
    welcome.setVisible(shown);
    side.setVisible(!shown);
    middle.setVisible(!shown);
  }

  private MPart part(Tab tab) {
    return (MPart) models.find(tab.partId(), window);
  }

  private Shell shell() {
    return (Shell) window.getWidget();
  }
}
