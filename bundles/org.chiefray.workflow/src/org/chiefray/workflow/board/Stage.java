package org.chiefray.workflow.board;

import org.chiefray.api.Progress;

/** One step of a long job. Whatever its own parts report, the job's bar shows the step. */
public record Stage(Progress whole, String task, int done, int total) implements Progress {
  /** Reports the step at once. */
  public static Stage of(Progress whole, String task, int done, int total) {
    whole.report(task, done, total);
    return new Stage(whole, task, done, total);
  }

  @Override
  public void report(String part, int partDone, int partTotal) {
    whole.report(task, done, total);
  }

  @Override
  public boolean isCancelled() {
    return whole.isCancelled();
  }
}
