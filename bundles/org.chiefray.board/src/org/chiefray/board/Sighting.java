package org.chiefray.board;

import java.util.List;
import java.util.stream.Stream;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Point2;
import org.chiefray.files.Grid;
import org.chiefray.geometry.Homography;
import org.chiefray.scans.Window;

/**
 * A board in one photograph. The outer corner nearest the photograph's top left is (0, 0).
 *
 * @param corners those that could be measured, row after row
 * @param toPhoto from squares to the photograph; rough, since it leaves out the lens's distortion
 */
public record Sighting(Grid size, List<Corner> corners, Homography toPhoto) {
  /** Copies the list. */
  public Sighting {
    corners = List.copyOf(corners);
  }

  /** The part of a photograph that holds the squares, binned to at most so many samples a side. */
  public Window window(GreyImage photograph, int longestSide) {
    List<Point2> outline =
        Stream.of(
                new Point2(-1, -1),
                new Point2(size.columns(), -1),
                new Point2(-1, size.rows()),
                new Point2(size.columns(), size.rows()))
            .map(toPhoto::apply)
            .toList();
    return Crops.around(outline, 0, photograph, longestSide);
  }

  /** Whether a place, counted in squares, is within a margin of the inner corners. */
  boolean holds(Point2 squares, double margin) {
    return squares.x() >= -margin
        && squares.x() <= size.columns() - 1 + margin
        && squares.y() >= -margin
        && squares.y() <= size.rows() - 1 + margin;
  }
}
