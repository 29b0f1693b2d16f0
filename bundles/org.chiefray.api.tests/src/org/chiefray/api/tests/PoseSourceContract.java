package org.chiefray.api.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import org.chiefray.api.Pose;
import org.chiefray.api.PoseSource;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.junit.jupiter.api.Test;

/** What every pose source must do. */
public abstract class PoseSourceContract extends PluginContract<PoseSource> {
  /** Settings under which it opens. */
  protected abstract Settings settings() throws IOException;

  /** For a live source: sends one pose, and returns when the session has it. */
  protected void track(PoseSource.Session session) throws IOException {
    // A recording has its poses already.
  }

  @Test
  public void givesARigidPoseAndSaysWhenItWasKnown() throws IOException {
    long beforeNanos = System.nanoTime();
    try (PoseSource.Session session = service().open(settings(), Progress.NONE)) {
      track(session);
      PoseSource.Sighting sighting = session.at(0).orElseThrow();
      Pose pose = sighting.objectToWorld();
      assertThat(List.of(pose.xAxis(), pose.yAxis(), pose.zAxis()))
          .allMatch(axis -> Math.abs(axis.length() - 1) < 1e-9);
      assertThat(pose.xAxis().cross(pose.yAxis()).dot(pose.zAxis())).isCloseTo(1, within(1e-9));
      assertThat(sighting.knownNanos() - beforeNanos)
          .isBetween(0L, System.nanoTime() - beforeNanos);
    }
  }

  @Test
  public void knowsNoPoseBeforeItsStartAndListsRisingTimes() throws IOException {
    try (PoseSource.Session session = service().open(settings(), Progress.NONE)) {
      assertThat(session.at(-1)).isEmpty();
      assertThat(session.timesSeconds()).isSorted().doesNotHaveDuplicates();
      assertThat(session.timesSeconds().stream().findFirst().orElse(0.0)).isZero();
    }
  }

  @Test
  public void canBeClosedTwiceAndOpenedAgain() throws IOException {
    PoseSource.Session first = service().open(settings(), Progress.NONE);
    first.close();
    first.close();
    try (PoseSource.Session session = service().open(settings(), Progress.NONE)) {
      track(session);
      assertThat(session.at(0)).isPresent();
    }
  }
}
