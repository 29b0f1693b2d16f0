package org.chiefray.ui;

import java.util.Optional;
import java.util.function.Supplier;
import org.chiefray.ui.desk.Desk;
import org.chiefray.ui.desk.History;
import org.chiefray.ui.desk.Tab;
import org.chiefray.ui.projects.CalibrationVerbs;
import org.chiefray.ui.projects.ProjectVerbs;
import org.chiefray.ui.tools.RigVerbs;
import org.chiefray.ui.tools.UseVerbs;
import org.chiefray.ui.widgets.Dialogs;
import org.chiefray.ui.widgets.Verb;
import org.eclipse.jface.dialogs.MessageDialog;

/** What the menus and the tool bar hold. */
record Menus(Desk desk, ProjectVerbs projects, CalibrationVerbs calibration, Runnable quit) {
  void addTo(MenuModel model) {
    model.submenu(
        model.menu(
            "&File",
            projects.create(),
            projects.open(),
            Verb.GAP,
            calibration.importScans(),
            calibration.simulate(),
            Verb.GAP,
            projects.save(),
            projects.duplicate(),
            projects.reveal(),
            projects.close(),
            Verb.GAP,
            Verb.of("&Quit", quit).keys("M1+Q")),
        2,
        "Open &Recent",
        RecentMenu.class);
    Supplier<Optional<History>> history = () -> desk.place().map(at -> at.project().history());
    model.menu(
        "&Edit",
        Verb.on("&Undo", () -> history.get().filter(History::canUndo), History::undo).keys("M1+Z"),
        Verb.on("&Redo", () -> history.get().filter(History::canRedo), History::redo)
            .keys("M1+M2+Z"),
        Verb.GAP,
        projects.rename(),
        projects.delete());
    model.menu(
        "&Calibration",
        calibration.capture(),
        calibration.resume(),
        Verb.GAP,
        calibration.calibrate(),
        calibration.cancel());
    RigVerbs rig = new RigVerbs(desk);
    UseVerbs use = new UseVerbs(desk);
    model.menu("&Rig", rig.design(), rig.mask(), rig.measure());
    model.menu(
        "&Use", use.report(), use.export(), Verb.GAP, use.pose(), use.evaluate(), use.mapping());
    model.menu(
        "&View",
        show("&Result", Tab.RESULT),
        show("&Scans", Tab.SCANS),
        show("Se&ttings", Tab.SETTINGS),
        show("&Compare", Tab.COMPARE),
        Verb.GAP,
        Verb.of("&Appearance…", () -> Appearance.choose(desk)));
    model.menu("&Help", Verb.of("&About Chiefray", Menus::about));
    model.toolBar(
        calibration.importScans(),
        calibration.capture(),
        calibration.calibrate(),
        use.report(),
        use.export());
  }

  private Verb show(String label, Tab tab) {
    return Verb.of(label, () -> desk.tab().set(tab))
        .keys("M1+" + (tab.ordinal() + 1))
        .when(() -> !desk.projects().isEmpty());
  }

  private static void about() {
    MessageDialog.openInformation(
        Dialogs.shell(),
        "About Chiefray",
        "Chiefray "
            + org.chiefray.workflow.Product.version()
            + "\n\nProjector calibration with pinhole masks and a scanner, after Sugimoto et al. (2021).");
  }
}
