package org.chiefray.ui.widgets;

import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;
import org.osgi.framework.FrameworkUtil;

/** Colours, fonts and icons, for a light or a dark window. None of them needs disposing. */
public final class Theme {
  /** The ground of every picture, in either theme, since scans are dark. */
  public static final Color STAGE = new Color(24, 26, 30);

  private Theme() {}

  /**
   * Asks the system's widgets for one mode. SWT has no public call for it, and none for Windows.
   */
  public static void prefer(boolean dark) {
    String platform = SWT.getPlatform();
    if (platform.equals("win32")) {
      return;
    }
    try {
      Class.forName(
              "org.eclipse.swt.internal." + platform + ".OS", true, SWT.class.getClassLoader())
          .getMethod(platform.equals("gtk") ? "setDarkThemePreferred" : "setTheme", boolean.class)
          .invoke(null, dark);
      // Left alone, SWT reads the new colours only after the window has been built with the old.
      java.lang.reflect.Field stale = Display.class.getDeclaredField("runSettings");
      stale.setAccessible(true);
      stale.setBoolean(Display.getCurrent(), true);
      Display.getCurrent().readAndDispatch();
    } catch (ReflectiveOperationException e) {
      ILog.of(Theme.class).warn("The system keeps its own theme.", e);
    }
  }

  public static boolean isDark() {
    return Display.getCurrent().getSystemColor(SWT.COLOR_WIDGET_BACKGROUND).getRGB().getHSB()[2]
        < 0.5;
  }

  public static Color paper() {
    return pick(0xFFFFFF, 0x2B2B2B);
  }

  public static Color ink() {
    return pick(0x22262A, 0xEEEEEC);
  }

  public static Color muted() {
    return pick(0x5F6670, 0xA9AFB7);
  }

  public static Color rule() {
    return pick(0xDDE1E6, 0x484B50);
  }

  public static Color accent() {
    return pick(0x1F66C1, 0x78B0F5);
  }

  public static Color good() {
    return pick(0x17753F, 0x66D193);
  }

  public static Color caution() {
    return pick(0x9A5B00, 0xF2BC57);
  }

  public static Color bad() {
    return pick(0xC0271D, 0xFF8A80);
  }

  /** A faint ground in the hue of a colour. */
  public static Color tint(Color hue) {
    Color paper = paper();
    return new Color(
        (hue.getRed() + 8 * paper.getRed()) / 9,
        (hue.getGreen() + 8 * paper.getGreen()) / 9,
        (hue.getBlue() + 8 * paper.getBlue()) / 9);
  }

  /** The system's font, bold, and larger by some points. */
  public static Font bold(int larger) {
    String key = "chiefray.bold." + larger;
    FontRegistry fonts = JFaceResources.getFontRegistry();
    if (!fonts.hasValueFor(key)) {
      fonts.put(
          key,
          JFaceResources.getDefaultFontDescriptor()
              .withStyle(SWT.BOLD)
              .increaseHeight(larger)
              .getFontData());
    }
    return fonts.get(key);
  }

  /** One of the drawings in icons/, sharp at any scale of the screen. */
  public static Image icon(String name) {
    String key = "chiefray.icon." + name;
    ImageRegistry images = JFaceResources.getImageRegistry();
    if (images.getDescriptor(key) == null) {
      images.put(
          key,
          ImageDescriptor.createFromURL(
              FrameworkUtil.getBundle(Theme.class).getEntry("icons/" + name + ".svg")));
    }
    return images.get(key);
  }

  private static Color pick(int light, int dark) {
    int rgb = isDark() ? dark : light;
    return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
  }
}
