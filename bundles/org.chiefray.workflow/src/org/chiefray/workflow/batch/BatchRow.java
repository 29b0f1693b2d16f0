package org.chiefray.workflow.batch;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.chiefray.api.ChiefrayException;
import org.chiefray.project.Names;
import org.chiefray.project.SavedCalibration;

/**
 * What became of one input of a batch.
 *
 * @param capture for a project, the id of the capture that was calibrated; else empty text
 * @param cause why it failed; else empty text
 * @param folder where its files are, unless it failed
 */
public record BatchRow(
    Path input,
    String capture,
    Status status,
    String cause,
    Optional<Path> folder,
    Optional<SavedCalibration> result) {
  /** How an input ended. */
  public enum Status {
    DONE,
    UP_TO_DATE,
    FAILED;

    /** As the table spells it. */
    public String word() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  static BatchRow failed(Path input, Throwable failure) {
    String cause;
    if (failure instanceof ChiefrayException) {
      cause = String.valueOf(failure.getMessage());
    } else if (failure instanceof OutOfMemoryError) {
      cause =
          "Java ran out of memory. Lower --jobs, or give it more, for example with CHIEFRAY_OPTS=-Xmx4g.";
    } else {
      cause =
          "An internal error stopped the calibration ("
              + failure
              + "). Calibrate this input alone with --debug, and report what that prints.";
    }
    return new BatchRow(
        input, "", Status.FAILED, Names.printable(cause), Optional.empty(), Optional.empty());
  }

  /** The same under another spelling of the input. */
  BatchRow as(Path spelling) {
    return new BatchRow(spelling, capture, status, cause, folder, result);
  }
}
