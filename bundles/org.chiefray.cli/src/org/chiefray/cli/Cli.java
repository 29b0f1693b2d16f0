package org.chiefray.cli;

import java.io.PrintWriter;
import org.chiefray.api.Plugin;
import org.chiefray.workflow.Services;

/** Runs one command line. */
public final class Cli {
  private final Services services;
  private final PrintWriter out;
  private final PrintWriter err;

  public Cli(Services services, PrintWriter out, PrintWriter err) {
    this.services = services;
    this.out = out;
    this.err = err;
  }

  /** Returns the exit status. */
  public int run(String... arguments) {
    services.all(Plugin.class).forEach(plugin -> out.println(plugin.id()));
    err.flush();
    return arguments.length == 0 ? 0 : 2;
  }
}
