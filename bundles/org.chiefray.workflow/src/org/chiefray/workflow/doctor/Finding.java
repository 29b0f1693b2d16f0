package org.chiefray.workflow.doctor;

/**
 * The outcome of one check.
 *
 * @param detail what was found or, if something is amiss, the cause and the next step
 */
public record Finding(String subject, Status status, String detail) {
  /** How much it matters. */
  public enum Status {
    OK,
    /** Something that only capturing needs. */
    UNAVAILABLE,
    FAILED
  }
}
