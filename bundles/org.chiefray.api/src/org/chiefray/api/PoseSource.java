package org.chiefray.api;

import java.util.List;
import java.util.Optional;

/** Tells where a moving object is: a tracker, or a recording of one. */
public interface PoseSource extends Plugin {
  /**
   * One pose of the object.
   *
   * @param objectToWorld carries the object's points into the tracker's frame, in millimetres
   * @param knownNanos the {@link System#nanoTime} at which it became known to this process
   */
  record Sighting(Pose objectToWorld, long knownNanos) {}

  /**
   * What a live source has received so far.
   *
   * @param poses messages about the object, also those that say that it is lost
   * @param ignored sound messages about something else
   * @param malformed packets that were dropped
   */
  record Traffic(long poses, long ignored, long malformed) {}

  /** An open source. */
  interface Session extends AutoCloseable {
    /**
     * The pose at a time since the start, or empty while tracking is lost. It never waits. A live
     * source ignores the time, and gives its newest sighting until that is too old.
     */
    Optional<Sighting> at(double seconds);

    /** The times of a recording's poses, rising from zero. Empty for a live source. */
    default List<Double> timesSeconds() {
      return List.of();
    }

    /** Empty for a source that receives nothing. */
    default Optional<Traffic> traffic() {
      return Optional.empty();
    }

    /** Frees the source. A second call does nothing. */
    @Override
    void close();
  }

  /**
   * Starts to listen, or reads the recording.
   *
   * @throws ChiefrayException if the settings name nothing that can be used
   */
  Session open(Settings settings, Progress progress);
}
