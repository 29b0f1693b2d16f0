package org.chiefray.ui;

import java.nio.file.Path;
import org.chiefray.project.ProjectFolder;
import org.chiefray.ui.desk.Calibrator;
import org.chiefray.ui.desk.Desk;
import org.chiefray.ui.desk.Memory;
import org.chiefray.ui.projects.CalibrationVerbs;
import org.chiefray.ui.projects.ProjectVerbs;
import org.chiefray.ui.widgets.Theme;
import org.chiefray.ui.widgets.Watched;
import org.chiefray.workflow.Services;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.lifecycle.PostContextCreate;
import org.eclipse.e4.ui.workbench.lifecycle.ProcessAdditions;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Widget;
import org.osgi.framework.FrameworkUtil;

/** Makes what the views share, before the window opens. */
public final class LifeCycle {
  @PostContextCreate
  void start(IEclipseContext context, IApplicationContext application, Display display) {
    Memory memory = Memory.ofUser();
    Appearance.apply(memory);

    org.eclipse.jface.window.Window.setDefaultImage(Theme.icon("chiefray"));
    Desk desk =
        new Desk(Services.of(FrameworkUtil.getBundle(LifeCycle.class).getBundleContext()), memory);
    Application.arguments(application)
        .forEach(project -> desk.open(ProjectFolder.open(Path.of(project))));
    // Never shown: it owns what lives as long as the workbench.
    Shell lifetime = new Shell(display);
    Calibrator calibrator = new Calibrator(desk, lifetime);
    context.set(Widget.class, lifetime);
    context.set(Desk.class, desk);
    context.set(Calibrator.class, calibrator);
    context.set(ProjectVerbs.class, new ProjectVerbs(desk));
    context.set(CalibrationVerbs.class, new CalibrationVerbs(desk, calibrator));
  }

  @ProcessAdditions
  void furnish(
      IEclipseContext context,
      MApplication application,
      EModelService models,
      IEventBroker events) {
    Widget lifetime = context.get(Widget.class);
    Desk desk = context.get(Desk.class);
    ProjectVerbs projects = context.get(ProjectVerbs.class);
    MainWindow window = new MainWindow(application, models, desk, projects);
    Menus menus = new Menus(desk, projects, context.get(CalibrationVerbs.class), window::close);
    MenuModel model = new MenuModel(application, models);
    menus.addTo(model);
    Watched.follow(
        lifetime,
        model::enablement,
        any -> events.post(UIEvents.REQUEST_ENABLEMENT_UPDATE_TOPIC, UIEvents.ALL_ELEMENT_ID));
    events.subscribe(UIEvents.UILifeCycle.APP_STARTUP_COMPLETE, event -> window.opened(events));
  }
}
