package org.chiefray.workflow.capture;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Pattern;
import org.chiefray.workflow.capture.FrameJudge.Fault;
import org.chiefray.workflow.capture.LitPlaces.Sketch;

/** Takes each code frame until it is in step with the projector, and stores it. */
final class FrameTaker {
  private final CapturePlan plan;
  private final Bench bench;
  private final FrameStore store;
  private final CaptureListener listener;
  private final FrameJudge judge;
  private Sketch last;

  private record Shot(GreyImage image, Sketch sketch) {}

  private record Opposite(Pattern of) implements Pattern {
    @Override
    public String name() {
      return "opposite of " + of.name();
    }

    @Override
    public Role role() {
      return Role.CODE;
    }

    @Override
    public int level(int column, int row) {
      return 255 - of.level(column, row);
    }
  }

  FrameTaker(
      CapturePlan plan,
      Bench bench,
      FrameStore store,
      Opening.Ready ready,
      CaptureListener listener) {
    this.plan = plan;
    this.bench = bench;
    this.store = store;
    this.listener = listener;
    judge = new FrameJudge(ready.places(), plan.sequence().panel());
    last = ready.last();
  }

  void take(int index) {
    Map<Integer, GreyImage> frames = new HashMap<>();
    Shot shot = inStep(plan.pattern(index), last, 0);
    if (plan.retakes() > 0 && plan.pattern(index).role() == Pattern.Role.INVERSE) {
      Pattern plain = plan.pattern(index - 1);
      Sketch partner =
          last.shown().equals(plain) ? last : judge.places().sketch(plain, store.read(index - 1));
      for (int retake = 1; judge.paired(partner, shot.sketch).isPresent(); retake++) {
        announce(plan.pattern(index), Fault.UNPAIRED, retake);
        // The second time, suspect the stored frame too. It stays until the pair is right.
        if (retake > 1) {
          Shot again = inStep(plain, shot.sketch, retake);
          frames.put(index - 1, again.image);
          partner = again.sketch;
        }
        shot = inStep(plan.pattern(index), partner, retake);
      }
    }
    frames.put(index, shot.image);
    store.put(frames);
    last = shot.sketch;
  }

  private Shot inStep(Pattern pattern, Sketch before, int patience) {
    Shot shot = shoot(pattern, patience);
    for (int retake = 1; plan.retakes() > 0; retake++) {
      Optional<Fault> fault = judge.after(before, shot.sketch);
      if (fault.isEmpty()) {
        break;
      }
      // Where the device sees little of the panel, two patterns may truly look alike.
      if (retake > 1 && (fault.get() == Fault.TORN || answers(shot.sketch))) {
        Shot again = shoot(pattern, patience + retake);
        if (judge.areAlike(shot.sketch, again.sketch)) {
          return again;
        }
        shot = again;
        if (judge.after(before, shot.sketch).isEmpty()) {
          break;
        }
      }
      announce(pattern, fault.get(), retake);
      shot = shoot(pattern, patience + retake);
    }
    return shot;
  }

  /** Whether the projector follows at all. */
  private boolean answers(Sketch stuck) {
    return !judge.areAlike(stuck, shoot(new Opposite(stuck.shown()), 1).sketch);
  }

  private Shot shoot(Pattern pattern, int patience) {
    GreyImage image = bench.take(pattern, patience, store.manifest().frames().size());
    return new Shot(image, judge.places().sketch(pattern, image));
  }

  private void announce(Pattern pattern, Fault fault, int retake) {
    String problem = "The frame of \"" + pattern.name() + "\" " + fault.clause();
    if (retake > plan.retakes()) {
      throw new ChiefrayException(
          problem + ", after " + retake + " tries.",
          "Check that the projector follows the patterns and that no screen saver runs, or raise --settle.");
    }
    listener.notice(problem + ". Taking it again.");
  }
}
