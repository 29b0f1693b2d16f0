package org.chiefray.workflow.board;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.workflow.Assignment;
import org.chiefray.workflow.Coding;
import org.chiefray.workflow.Services;
import org.chiefray.workflow.capture.ScanInput;

/** Tells the width of the Gray codes' finest stripes from the number of frames. */
public final class StripeWidth {
  private static final String NAME = "stripe-width";
  private static final int WIDEST_GUESS_PX = 16;

  private StripeWidth() {}

  /** The setting for so many projector pixels to a code. */
  public static Assignment of(int widthPx) {
    return new Assignment(Coding.DEFAULT_PATTERNS, NAME, String.valueOf(widthPx));
  }

  /**
   * Nothing if a width was given, or if any pose has the frames of some patterns as they stand.
   *
   * @throws ChiefrayException if several widths give the poses' usual number of frames
   */
  static List<Assignment> toldFrom(
      List<ScanInput> poses, Services services, Consumer<String> note) {
    if (poses.isEmpty() || poses.stream().anyMatch(pose -> isSettled(pose, services))) {
      return List.of();
    }
    ScanInput usual =
        poses.stream()
            .sorted(Comparator.comparingInt(pose -> pose.frames().size()))
            .toList()
            .get(poses.size() / 2);
    List<Integer> widths =
        IntStream.rangeClosed(2, WIDEST_GUESS_PX)
            .filter(
                width ->
                    Coding.of(
                                usual.panel(),
                                usual.recipe().withAssignments(List.of(of(width))),
                                services)
                            .sequence()
                            .size()
                        == usual.frames().size())
            .boxed()
            .toList();
    if (widths.isEmpty()) {
      return List.of();
    }
    String finding =
        "On a "
            + usual.panel()
            + " projector, "
            + usual.frames().size()
            + " frames to a pose mean stripes "
            + widths.stream().map(String::valueOf).collect(Collectors.joining(" or "))
            + " pixels wide";
    if (widths.size() > 1) {
      throw new ChiefrayException(
          finding + ".", "Say which with --stripe-width, or check --projector.");
    }
    note.accept(
        finding
            + ", so that was assumed. If --projector is wrong, so is the result; give --stripe-width "
            + widths.get(0)
            + " to confirm it.");
    return List.of(of(widths.get(0)));
  }

  private static boolean isSettled(ScanInput pose, Services services) {
    if (pose.recipe().assignments().stream().anyMatch(one -> one.name().equals(NAME))) {
      return true;
    }
    try {
      Coding.ofFrames(pose.frames(), pose.place(), pose.panel(), pose.recipe(), services);
      return true;
    } catch (ChiefrayException miscounted) {
      return false;
    }
  }
}
