package org.chiefray.products.workbench;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;

/**
 * Takes the pictures of docs/workbench.md. Arguments: a scratch folder, the folder for the
 * pictures, a screen size and a theme.
 */
public final class Tour {
  /** Dropping the two lowest bits cannot be seen, and halves the files. */
  private static final int KEPT_BITS = 0xFCFCFC;

  private final Desktop desktop;
  private final Workbench workbench;
  private final Path folder;

  private Tour(Desktop desktop, Workbench workbench, Path folder) {
    this.desktop = desktop;
    this.workbench = workbench;
    this.folder = folder;
  }

  public static void main(String[] arguments) throws Exception {
    Path home = Path.of(arguments[0]);
    String[] size = (arguments.length > 2 ? arguments[2] : "1366x768").split("x");
    Files.writeString(
        Files.createDirectories(home.resolve(".config/chiefray")).resolve("workbench.json"),
        "{\"format\": 1, \"theme\": \""
            + (arguments.length > 3 ? arguments[3] : "light")
            + "\", \"window\": [0, 0, "
            + size[0]
            + ", "
            + size[1]
            + "]}");
    try (Desktop desktop = new Desktop(home, Integer.parseInt(size[0]), Integer.parseInt(size[1]));
        Workbench workbench = new Workbench(desktop, "")) {
      Tour tour = new Tour(desktop, workbench, Files.createDirectories(Path.of(arguments[1])));
      tour.views();
      tour.dialogs();
      workbench.quit();
    }
  }

  private void views() throws IOException, InterruptedException {
    picture("workbench-welcome", "Try a simulated projector");
    workbench.click("Try a simulated projector");
    workbench.see("Residuals and coverage");
    workbench.click("Settings");
    workbench.choose("Preset", "paper");
    picture("workbench-settings", "Max percent");
    workbench.click("Calibrate");
    workbench.see("Run 2 (zhang) of");
    workbench.click("Compare");
    picture("workbench-compare", "After the best pose");
    workbench.click("Run 1");
    workbench.click("Scans");
    workbench.see("the chief ray leaves");
    workbench.click("+");
    picture("workbench", "the chief ray leaves");
    workbench.click("Result");
    picture("workbench-result", "Residuals and coverage");
  }

  private void dialogs() throws IOException, InterruptedException {
    workbench.keys("ctrl+k");
    workbench.click("Next");
    workbench.see("no monitor is needed");
    workbench.click("Next");
    workbench.click("Scan White");
    picture("workbench-capture", "The rig is ready");
    workbench.click("Cancel");
    workbench.see("Intrinsics");
    workbench.keys("alt+r", "d");
    workbench.click("Design");
    picture("workbench-design", "A rig for this projector");
    workbench.click("Close");
  }

  /** Saves the front window, once it shows some words and its jobs have had time to draw. */
  private void picture(String name, String words) throws IOException, InterruptedException {
    workbench.see(words);
    Thread.sleep(4000);
    Thing window = workbench.look().get(0);
    BufferedImage screen = desktop.screenshot();
    // The main window is shown with its title and menus.
    int top = window.text().equals("Chiefray") ? 0 : window.top();
    int width = window.width();
    int height = window.top() + window.height() - top;
    int[] rgb =
        Arrays.stream(screen.getRGB(window.left(), top, width, height, null, 0, width))
            .map(pixel -> pixel & KEPT_BITS | (pixel & 0xC0C0C0) >> 6)
            .toArray();
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, width, height, rgb, 0, width);
    ImageIO.write(image, "png", folder.resolve(name + ".png").toFile());
  }
}
