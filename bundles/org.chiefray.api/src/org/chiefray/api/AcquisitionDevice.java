package org.chiefray.api;

import java.util.List;
import java.util.Optional;

/** A kind of scanner or camera. */
public interface AcquisitionDevice extends Plugin {
  /** An open device. Its frames all have one size and one exposure. */
  interface Session extends AutoCloseable {
    /**
     * Takes one whole frame. A session stays usable after a failure or a cancellation.
     *
     * @param shown what the projector shows now; only a simulated device needs it
     * @throws ChiefrayException if the frame cannot be had whole
     */
    GreyImage acquire(Pattern shown, Progress progress);

    /** The projector's true intrinsics, which only a simulated device knows. */
    default Optional<Intrinsics> truth() {
      return Optional.empty();
    }

    /** Frees the device. A second call does nothing. */
    @Override
    void close();
  }

  /**
   * One attached unit.
   *
   * @param name the value of the device's first parameter that selects it
   * @param options what the unit can be set to, one line each, for people to read
   */
  record Unit(String name, String description, List<String> options) {
    /** Copies the list. */
    public Unit {
      options = List.copyOf(options);
    }
  }

  /**
   * Opens and sets up the unit that the settings name.
   *
   * @throws ChiefrayException if it is absent or refuses the settings
   */
  Session open(PanelSize panel, Settings settings, Progress progress);

  /** The units that can be reached now. Empty if there are none, or they cannot be listed. */
  default List<Unit> attached(Settings settings) {
    return List.of();
  }

  /** False for a device that makes its own light, so that no pattern has to be shown. */
  default boolean needsDisplay() {
    return true;
  }

  /**
   * True for a device that calibrates itself, and so opens under black. Others open under white.
   */
  default boolean opensInTheDark() {
    return false;
  }
}
