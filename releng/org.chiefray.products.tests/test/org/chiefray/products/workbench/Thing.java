package org.chiefray.products.workbench;

import java.util.Arrays;
import java.util.List;

/** A control, tab or row that the window shows, and its place on the screen. */
public record Thing(
    String kind, int left, int top, int width, int height, boolean enabled, String text) {
  static Thing parse(String line) {
    String[] cells = line.split("\t", -1);
    int[] box = Arrays.stream(cells, 1, 5).mapToInt(Integer::parseInt).toArray();
    return new Thing(
        cells[0], box[0], box[1], box[2], box[3], Boolean.parseBoolean(cells[5]), cells[6]);
  }

  /** A little in from the left, where a row or a check box has its words. */
  public int x() {
    return left + Math.min(width / 2, 30);
  }

  public int y() {
    return top + height / 2;
  }

  boolean is(String... kinds) {
    return List.of(kinds).contains(kind);
  }
}
