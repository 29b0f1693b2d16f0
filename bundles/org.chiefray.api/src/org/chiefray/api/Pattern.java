package org.chiefray.api;

/** One image to project. */
public interface Pattern {
  /** What a frame is for. Checks and corrections of a capture rely on it. */
  enum Role {
    /** Carries part of the code. */
    CODE,
    /** The complement of the frame just before it. */
    INVERSE,
    /** Every pixel on. */
    WHITE,
    /** Every pixel off. */
    BLACK
  }

  /** A few words for messages, such as "column bit 3". */
  String name();

  Role role();

  /** The grey level of a projector pixel, 0 to 255. */
  int level(int column, int row);
}
