package org.chiefray.api;

/** A colour image as a grey pattern. */
record Luma(ColourImage image) implements Pattern {
  @Override
  public String name() {
    return "mapping";
  }

  @Override
  public Role role() {
    return Role.CODE;
  }

  @Override
  public int level(int column, int row) {
    int colour = image.at(column, row);
    return (77 * (colour >> 16 & 0xFF) + 150 * (colour >> 8 & 0xFF) + 29 * (colour & 0xFF)) >> 8;
  }
}
