package org.chiefray.api;

/**
 * Where a ray meets a plane: a mask, the scanner, or a board in one pose.
 *
 * @param plane an index into {@link Problem#planes}
 * @param planeMm the place, in that plane's own frame
 */
public record Hit(int plane, Point2 planeMm) {}
