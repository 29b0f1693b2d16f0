package org.chiefray.rig;

import org.chiefray.api.ChiefrayException;

/** What a layout must meet, in the order of checking. */
enum Need {
  ROOM(
      "the image outgrows the scanner before there is room for the masks",
      "Lower --nearest if the housing allows it, or use a larger scanner."),
  HOLES(
      "too few holes are lit", "Allow a finer --pitch, raise --farthest, or use a larger scanner."),
  APART(
      "wherever enough holes are lit, the blobs run together",
      "Allow a wider --pitch, raise --farthest, use a larger scanner, or close the projector's iris."),
  STRIPES(
      "blobs that stay apart are too small to hold stripes",
      "Allow a wider --pitch, use a smaller --hole or a farther --focus, or check the pupil's size.");

  private final String lack;
  private final String advice;

  Need(String lack, String advice) {
    this.lack = lack;
    this.advice = advice;
  }

  ChiefrayException refusal() {
    return new ChiefrayException("No rig suits this projector and scanner: " + lack + ".", advice);
  }
}
