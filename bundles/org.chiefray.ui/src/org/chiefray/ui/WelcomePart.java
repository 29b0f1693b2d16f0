package org.chiefray.ui;

import jakarta.inject.Inject;
import org.chiefray.project.Names;
import org.chiefray.ui.desk.Desk;
import org.chiefray.ui.projects.CalibrationVerbs;
import org.chiefray.ui.projects.ProjectVerbs;
import org.chiefray.ui.tools.RigVerbs;
import org.chiefray.ui.widgets.FolderDrop;
import org.chiefray.ui.widgets.Theme;
import org.chiefray.ui.widgets.Ui;
import org.chiefray.ui.widgets.Verb;
import org.chiefray.ui.widgets.Watched;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/** What an empty window offers. */
public final class WelcomePart {
  private final Composite cards;

  @Inject
  public WelcomePart(Composite parent, Desk desk, ProjectVerbs projects, CalibrationVerbs verbs) {
    Composite ground = new Composite(parent, SWT.NONE);
    ground.setBackground(Theme.paper());
    ground.setBackgroundMode(SWT.INHERIT_DEFAULT);
    GridLayoutFactory.swtDefaults().applyTo(ground);
    Composite column = Ui.grid(ground, 1);
    GridDataFactory.swtDefaults()
        .align(SWT.CENTER, SWT.CENTER)
        .grab(true, true)
        .hint(900, SWT.DEFAULT)
        .applyTo(column);
    Ui.text(column, "Calibrate a projector").setFont(Theme.bold(12));
    Ui.note(
        column,
        "Two pinhole masks and a flat-bed scanner tell a projector's focal length and principal point. No camera is needed, and no large screen.");
    cards = Ui.columns(column, 3);
    ((GridData) cards.getLayoutData()).verticalIndent = 18;
    card(
        cards,
        "simulate",
        "&Try a simulated projector",
        "See a whole calibration from start to end. It needs no hardware.",
        verbs.simulate());
    card(
        cards,
        "import",
        "&Import a folder of scans",
        "You have scanned the patterns already. You can also drop the folder here.",
        verbs.importScans());
    card(
        cards,
        "capture",
        "Capture from a &device",
        "Chiefray shows the patterns, checks the rig and runs the scanner or camera.",
        verbs.capture());
    Composite links = Ui.grid(column, 1);
    ((GridData) links.getLayoutData()).verticalIndent = 18;
    Watched.follow(
        links,
        desk::recent,
        recent -> {
          Ui.clear(links);
          Ui.link(
              links,
              "No rig yet? Design one for your projector…",
              new RigVerbs(desk).design()::run);
          Ui.link(links, "Open a project…", projects.open()::run);
          recent.stream()
              .limit(4)
              .forEach(
                  path ->
                      Ui.link(links, Names.printable(path.toString()), () -> projects.open(path)));
          ground.layout(true, true);
        });
    FolderDrop.onto(ground, verbs::dropped);
  }

  @Focus
  void focus() {
    cards.setFocus();
  }

  private static void card(Composite parent, String icon, String title, String words, Verb verb) {
    Composite card = Ui.grid(parent, 1);
    GridLayoutFactory.fillDefaults().margins(18, 18).spacing(0, 12).applyTo(card);
    card.setBackground(Theme.tint(Theme.accent()));
    card.setBackgroundMode(SWT.INHERIT_DEFAULT);
    Ui.caption(card, "").setImage(Theme.icon(icon + "-large"));
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(120, SWT.DEFAULT)
        .applyTo(Ui.text(card, words));
    Button button = Ui.button(card, title, verb::run);
    GridDataFactory.fillDefaults().applyTo(button);
    Watched.follow(button, verb::isEnabled, button::setEnabled);
  }
}
