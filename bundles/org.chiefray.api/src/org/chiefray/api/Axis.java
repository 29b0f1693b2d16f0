package org.chiefray.api;

/** One of the two coordinates of a projector pixel. */
public enum Axis {
  /** The x coordinate. */
  COLUMN,
  /** The y coordinate. */
  ROW
}
