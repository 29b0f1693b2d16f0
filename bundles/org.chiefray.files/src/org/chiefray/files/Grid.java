package org.chiefray.files;

/** How many of something there are across and down, such as a checkerboard's inner corners. */
public record Grid(int columns, int rows) {
  @Override
  public String toString() {
    return columns + "x" + rows;
  }
}
