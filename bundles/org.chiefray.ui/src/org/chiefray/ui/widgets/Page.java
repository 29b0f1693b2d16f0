package org.chiefray.ui.widgets;

import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A column that scrolls when it is taller than its place. */
public final class Page {
  private final ScrolledComposite scroller;
  private final Composite body;

  /** A page on the ground of its parent, with no margin. */
  public Page(Composite parent) {
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    if (parent.getLayout() instanceof GridLayout) {
      Ui.filling(scroller);
    }
    body = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults().extendedMargins(0, 12, 0, 0).spacing(0, 8).applyTo(body);
    scroller.setContent(body);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);

    scroller.getVerticalBar().setIncrement(24);
    scroller.addListener(
        SWT.Resize,
        event -> {
          // A bar that hides would not tell that there is more. GTK complains of a fixed one with
          // no room.
          scroller.setScrollbarsMode(scroller.getSize().y > 100 ? SWT.NONE : SWT.SCROLLBAR_OVERLAY);
          reflow(body);
        });
  }

  /** A page that fills a view. */
  public static Page paper(Composite parent) {
    Page page = new Page(parent);
    page.body.setBackground(Theme.paper());
    page.body.setBackgroundMode(SWT.INHERIT_DEFAULT);
    GridLayoutFactory.fillDefaults().margins(18, 14).spacing(0, 8).applyTo(page.body);
    return page;
  }

  public Composite body() {
    return body;
  }

  /** Replaces what a part of a page holds. */
  public static void refill(Composite part, Consumer<Composite> filler) {
    Ui.clear(part);
    filler.accept(part);
    reflow(part);
  }

  /** Lays out the page around a control whose size has changed. */
  public static void reflow(Control changed) {
    for (Composite parent = changed.getParent(); parent != null; parent = parent.getParent()) {
      if (parent instanceof ScrolledComposite scrolled
          && scrolled.getContent() instanceof Composite content) {
        content.layout(true, true);
        scrolled.setMinHeight(content.computeSize(scrolled.getClientArea().width, SWT.DEFAULT).y);
        return;
      }
    }
    changed.getShell().layout(true, true);
  }

  /** The height that it asks of a dialog. */
  public void setHeight(int height) {
    ((GridData) scroller.getLayoutData()).heightHint = height;
  }

  /**
   * The body of a page of fixed height, so that a message of any length moves nothing around it.
   */
  public static Composite strip(Composite parent, int height) {
    Page page = new Page(parent);
    GridDataFactory.fillDefaults().hint(50, height).applyTo(page.scroller);
    GridLayoutFactory.fillDefaults().applyTo(page.body);
    return page.body;
  }
}
