package org.chiefray.api;

import org.eclipse.jdt.annotation.Nullable;

/** A failure that the user can act on. It is shown as it stands, without a stack trace. */
public final class ChiefrayException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String problem;
  private final String nextStep;

  /** Both are whole sentences: what is wrong, naming the file if there is one, and what to do. */
  public ChiefrayException(String problem, String nextStep) {
    this(problem, nextStep, null);
  }

  /** As above, keeping the underlying failure for {@code --debug}. */
  public ChiefrayException(String problem, String nextStep, @Nullable Throwable cause) {
    super(printable(problem + " " + nextStep), cause);
    this.problem = printable(problem);
    this.nextStep = printable(nextStep);
  }

  /** Messages quote files, whose control characters a terminal would act on. */
  private static String printable(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\\n\\t]]", "?");
  }

  public String problem() {
    return problem;
  }

  public String nextStep() {
    return nextStep;
  }
}
