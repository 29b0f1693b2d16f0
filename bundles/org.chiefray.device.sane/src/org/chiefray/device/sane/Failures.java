package org.chiefray.device.sane;

import au.com.southsky.jfreesane.SaneException;
import au.com.southsky.jfreesane.SaneStatus;
import java.io.IOException;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.util.concurrent.CancellationException;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Settings;
import org.eclipse.jdt.annotation.Nullable;

/** Puts what goes wrong with saned into words. */
final class Failures {
  private Failures() {}

  /** Whether the same request may well succeed on a new connection. */
  static boolean passes(Throwable failure) {
    return failure instanceof SaneException sane
        ? sane.getStatus() == SaneStatus.STATUS_DEVICE_BUSY
            || sane.getStatus() == SaneStatus.STATUS_IO_ERROR
        : failure instanceof IOException && !(failure instanceof SocketTimeoutException);
  }

  static ChiefrayException unreachable(String address, IOException failure) {
    String what = "closed the connection without a greeting";
    if (failure instanceof UnknownHostException) {
      what = "cannot be found by that name";
    } else if (failure instanceof SocketTimeoutException) {
      what = "does not answer";
    } else if (failure instanceof ConnectException || failure instanceof NoRouteToHostException) {
      what = "cannot be reached";
    }
    return new ChiefrayException(
        "The SANE server " + address + " " + what + ".",
        "Check that saned runs there and that its saned.conf admits this machine,"
            + " or leave sane.host out for a scanner attached here.",
        failure);
  }

  static String words(SaneException failure) {
    SaneStatus status = failure.getStatus();
    if (status == null) {
      return "a fault that SANE has no name for";
    }
    return switch (status) {
      case STATUS_DEVICE_BUSY -> "it is busy";
      case STATUS_JAMMED -> "it is jammed";
      case STATUS_COVER_OPEN -> "its cover is open";
      case STATUS_NO_DOCS -> "its feeder is empty";
      case STATUS_ACCESS_DENIED -> "access is denied";
      case STATUS_IO_ERROR -> "an input or output error";
      case STATUS_NO_MEM -> "it is out of memory";
      case STATUS_CANCELLED -> "it cancelled the scan";
      default -> "it refuses the request";
    };
  }

  private static String advice(@Nullable SaneStatus status) {
    return switch (status == null ? SaneStatus.STATUS_IO_ERROR : status) {
      case STATUS_DEVICE_BUSY -> "Close other programs that use it, then try again.";
      case STATUS_JAMMED -> "Free the carriage and check its transport lock, then try again.";
      case STATUS_COVER_OPEN -> "Hold its cover switch down, then try again.";
      case STATUS_NO_DOCS -> "Choose the flat bed with source=NAME in sane.options.";
      case STATUS_ACCESS_DENIED ->
          "Check that your user may use it, and any password in ~/.sane/pass.";
      case STATUS_NO_MEM -> "Lower sane.dpi or choose a smaller window.";
      default -> "Check its cable, its power and the settings, then try again.";
    };
  }

  /** What to throw for a failure on the scanner's thread. */
  static RuntimeException explained(Throwable failure, String scanner, Settings settings) {
    if (failure instanceof ChiefrayException || failure instanceof CancellationException) {
      return (RuntimeException) failure;
    }
    if (failure instanceof SaneException sane) {
      return new ChiefrayException(
          scanner + " failed: " + words(sane) + ".", advice(sane.getStatus()), sane);
    }
    if (failure instanceof SocketTimeoutException) {
      return new ChiefrayException(
          scanner + " was silent for " + settings.get(SaneScanner.TIMEOUT) + " s.",
          "Switch it off and on, or raise sane.timeout if it is only slow.",
          failure);
    }
    if (failure instanceof OutOfMemoryError) {
      return tooLarge("does not fit in Java's memory");
    }
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof IOException) {
      return new ChiefrayException(
          scanner + " lost its connection to saned.",
          "Check its cable, and that no firewall blocks saned's data ports (data_portrange in saned.conf).",
          failure);
    }
    // The library meets a reply that breaks the protocol with an unchecked exception.
    return new ChiefrayException(
        scanner + " sent something that cannot be understood (" + failure + ").",
        "Try other settings, or run scanimage through the device command.",
        failure);
  }

  static ChiefrayException tooLarge(String why) {
    return new ChiefrayException(
        "The scan " + why + ".",
        "Lower sane.dpi or choose a smaller window; below 2 GB, more memory (-Xmx in CHIEFRAY_OPTS) helps too.");
  }
}
