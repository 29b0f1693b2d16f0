package org.chiefray.workflow.evaluate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.chiefray.api.Point2;
import org.chiefray.board.Corner;
import org.chiefray.board.LitBoard;

/** Which four corners of the board give the pose. */
public enum Anchors {
  /**
   * Those of the top left quarter, as in the paper. The other dots lie outside them, which
   * magnifies errors.
   */
  QUARTER(0.5),
  /** The outermost. */
  OUTER(1);

  private final double share;

  Anchors(double share) {
    this.share = share;
  }

  /** Where a corner is missing, the nearest one stands in. */
  List<Corner> of(LitBoard lit) {
    double right = Math.ceil(share * (lit.sighting().size().columns() - 1));
    double bottom = Math.ceil(share * (lit.sighting().size().rows() - 1));
    List<Corner> chosen = new ArrayList<>();
    for (Point2 wanted :
        List.of(
            new Point2(0, 0),
            new Point2(right, 0),
            new Point2(right, bottom),
            new Point2(0, bottom))) {
      chosen.add(
          lit.corners().stream()
              .filter(corner -> !chosen.contains(corner))
              .min(Comparator.comparingDouble(corner -> corner.squares().distanceTo(wanted)))
              .orElseThrow());
    }
    return chosen;
  }
}
