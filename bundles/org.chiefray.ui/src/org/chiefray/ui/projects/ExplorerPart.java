package org.chiefray.ui.projects;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiefray.ui.desk.Desk;
import org.chiefray.ui.desk.Place;
import org.chiefray.ui.desk.Tab;
import org.chiefray.ui.widgets.FolderDrop;
import org.chiefray.ui.widgets.Theme;
import org.chiefray.ui.widgets.Verb;
import org.chiefray.ui.widgets.Watched;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.viewers.IElementComparer;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** The open projects, with their rigs, captures and runs. */
public final class ExplorerPart {
  private final Desk desk;
  private final TreeViewer tree;
  private List<Node> roots = List.of();
  private boolean updating;

  @Inject
  public ExplorerPart(
      Composite parent, Desk desk, ProjectVerbs projects, CalibrationVerbs calibration) {
    this.desk = desk;
    tree = new TreeViewer(parent, SWT.SINGLE);
    tree.setContentProvider(new Content());
    tree.setComparer(new ByKey());
    tree.setLabelProvider(
        LabelProvider.createTextImageProvider(
            node -> ((Node) node).label(), node -> Theme.icon(((Node) node).icon())));
    tree.addSelectionChangedListener(
        event -> {
          if (!updating && tree.getStructuredSelection().getFirstElement() instanceof Node node) {
            chosen(node);
          }
        });
    tree.getTree()
        .addListener(
            SWT.KeyDown,
            event -> {
              if (event.keyCode == SWT.DEL) {
                projects.delete().run();
              }
            });
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        items ->
            Stream.of(
                    calibration.calibrate(),
                    calibration.resume(),
                    Verb.GAP,
                    calibration.importScans(),
                    calibration.capture(),
                    Verb.GAP,
                    projects.rename(),
                    projects.duplicate(),
                    projects.reveal(),
                    Verb.GAP,
                    projects.close(),
                    projects.delete())
                .forEach(verb -> verb.addTo(items)));
    tree.getTree().setMenu(menu.createContextMenu(tree.getTree()));
    FolderDrop.onto(tree.getTree(), calibration::dropped);
    Watched.follow(
        tree.getTree(), () -> desk.projects().stream().map(Node::of).toList(), this::show);
    Watched.follow(tree.getTree(), desk::place, any -> highlight());
  }

  @Focus
  void focus() {
    tree.getTree().setFocus();
  }

  private void chosen(Node node) {
    desk.select(node.place());
    if (node.icon().equals(Node.RIG)) {
      desk.section().set(SettingsPart.RIG);
      desk.tab().set(Tab.SETTINGS);
    } else if (!node.place().runId().isEmpty() && desk.tab().get() == Tab.SETTINGS) {
      desk.tab().set(Tab.RESULT);
    }
  }

  /** Lines that were folded stay so, and new ones are open. */
  private void show(List<Node> next) {
    Set<List<Object>> folded =
        nodes()
            .filter(node -> !node.children().isEmpty() && !tree.getExpandedState(node))
            .map(Node::key)
            .collect(Collectors.toSet());
    roots = next;
    updating = true;
    tree.setInput(next);
    tree.setExpandedElements(nodes().filter(node -> !folded.contains(node.key())).toArray());
    updating = false;
    highlight();
  }

  private void highlight() {
    Optional<Place> place = desk.place();
    if (!(tree.getStructuredSelection().getFirstElement() instanceof Node shown
        && place.equals(Optional.of(shown.place())))) {
      updating = true;
      // With no row selected, as while a project is still being read, GTK would select the first.
      Optional<Node> row =
          place.flatMap(
              at ->
                  Stream.of(at, Place.of(at.project()))
                      .flatMap(wanted -> nodes().filter(node -> node.place().equals(wanted)))
                      .findFirst());
      tree.setSelection(new StructuredSelection(row.stream().toArray()), true);
      updating = false;
    }
  }

  private Stream<Node> nodes() {
    return roots.stream().flatMap(Node::all);
  }

  @NonNullByDefault({})
  private final class Content implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      return roots.toArray();
    }

    @Override
    public Object[] getChildren(Object node) {
      return ((Node) node).children().toArray();
    }

    @Override
    public Object getParent(Object child) {
      return nodes()
          .filter(node -> node.children().contains(child))
          .map(Object.class::cast)
          .findFirst()
          .orElse(roots);
    }

    @Override
    public boolean hasChildren(Object node) {
      return !((Node) node).children().isEmpty();
    }
  }

  @NonNullByDefault({})
  private static final class ByKey implements IElementComparer {
    @Override
    public boolean equals(Object a, Object b) {
      return key(a).equals(key(b));
    }

    @Override
    public int hashCode(Object element) {
      return key(element).hashCode();
    }

    private static Object key(Object element) {
      return element instanceof Node node ? node.key() : "root";
    }
  }
}
