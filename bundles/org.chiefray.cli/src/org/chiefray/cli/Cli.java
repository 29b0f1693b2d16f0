package org.chiefray.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.PanelSize;
import org.chiefray.files.Grid;
import org.chiefray.files.Typed;
import org.chiefray.workflow.Assignment;
import org.chiefray.workflow.Services;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Runs one command line. */
public final class Cli {
  private static final int INPUT_FAILURE = 1;
  private static final int USAGE_FAILURE = 2;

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
    CommandLine line =
        new CommandLine(new Chiefray(services))
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .registerConverter(PanelSize.class, typed(Typed::panel))
            .registerConverter(Grid.class, typed(Typed::grid))
            .registerConverter(Double.class, typed(Typed::number))
            .registerConverter(double.class, typed(Typed::number))
            .registerConverter(Assignment.class, typed(Assignment::parse))
            .setParameterExceptionHandler((wrong, all) -> usageFailure(wrong))
            .setExecutionExceptionHandler(
                (failure, command, parsed) -> failure(failure, arguments));
    try {
      return line.execute(arguments);
    } catch (OutOfMemoryError | LinkageError failure) {
      return failure(failure, arguments);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static <T> CommandLine.ITypeConverter<T> typed(Function<String, T> parser) {
    return text -> {
      try {
        return parser.apply(text);
      } catch (ChiefrayException e) {
        throw new CommandLine.TypeConversionException(e.getMessage());
      }
    };
  }

  private int usageFailure(ParameterException wrong) {
    String message = wrong.getMessage();
    err.println("chiefray: " + message + (message.endsWith(".") ? "" : "."));
    CommandLine.UnmatchedArgumentException.printSuggestions(wrong, err);
    err.println("See " + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
    return USAGE_FAILURE;
  }

  private int failure(Throwable failure, String[] arguments) {
    if (failure instanceof ChiefrayException || failure instanceof CancellationException) {
      err.println("chiefray: " + failure.getMessage());
    } else if (failure instanceof OutOfMemoryError) {
      err.println(
          "chiefray: Java ran out of memory. Give it more, for example with CHIEFRAY_OPTS=-Xmx4g.");
    } else {
      err.println(
          "chiefray: An internal error stopped the command ("
              + failure
              + "). Run it again with --debug, and report what that prints.");
    }
    if (List.of(arguments).contains("--debug")) {
      failure.printStackTrace(err);
    }
    return INPUT_FAILURE;
  }
}
