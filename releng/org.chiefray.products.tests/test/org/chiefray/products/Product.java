package org.chiefray.products;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Runs the built headless product as a user would, in a folder and with no display. */
final class Product {

  private static final int LIMIT_SECONDS = 300;

  /** How a run ended. */
  record Result(int status, String out, String err) {
    Result succeeded() {
      assertThat(status).as(err).isZero();
      return this;
    }

    /** Checks for a status, and a message with these words and no stack trace. */
    Result failed(int expected, String... words) {
      assertThat(err).contains(words).doesNotContain("\tat ", "internal error");
      assertThat(status).as(err).isEqualTo(expected);
      return this;
    }

    /** The first number under a name in JSON output. */
    double number(String name) {
      java.util.regex.Matcher found =
          java.util.regex.Pattern.compile("\"" + name + "\": ([-+.\\dE]+)").matcher(out);
      assertThat(found.find()).as(name + " in " + out).isTrue();
      return Double.parseDouble(found.group(1));
    }
  }

  /** A run in progress. Closing it sends SIGKILL to the product's own process. */
  record Running(Process process, Path out, Path err) implements AutoCloseable {
    Result finish() throws IOException, InterruptedException {
      assertThat(process.waitFor(LIMIT_SECONDS, TimeUnit.SECONDS)).as("ended").isTrue();
      return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
    }

    /** Waits for something that the run brings about. */
    void until(BooleanSupplier condition) throws IOException, InterruptedException {
      for (int i = 0; !condition.getAsBoolean(); i++) {
        boolean ended = process.waitFor(10, TimeUnit.MILLISECONDS) && !condition.getAsBoolean();
        assertThat(ended || i > 100 * LIMIT_SECONDS)
            .as("gave up: " + Files.readString(err))
            .isFalse();
      }
    }

    @Override
    public void close() {
      process.destroyForcibly().onExit().join();
    }
  }

  private final Path folder;
  private final Map<String, String> environment = new HashMap<>();
  private final List<String> prefix = new ArrayList<>();
  private Path home =
      Path.of(
          Objects.requireNonNull(
              System.getProperty("chiefray.product"), "chiefray.product must name an install"));

  /** Relative paths, and the product's temporary files, are in the folder. */
  Product(Path folder) {
    this.folder = folder;
  }

  Product installedIn(Path other) {
    home = other;
    return this;
  }

  Product with(String variable, String value) {
    environment.put(variable, value);
    return this;
  }

  /** Puts a command, such as one that sets a limit, before the launcher. */
  Product under(String... command) {
    prefix.addAll(List.of(command));
    return this;
  }

  Result run(String... arguments) throws IOException, InterruptedException {
    try (Running running = start(arguments)) {
      return running.finish();
    }
  }

  Running start(String... arguments) throws IOException {
    List<String> command = new ArrayList<>(prefix);
    command.add(home.resolve("chiefray").toString());
    command.addAll(List.of(arguments));
    Path scratch = Files.createTempDirectory(folder, ".run");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder
        .redirectOutput(scratch.resolve("out").toFile())
        .redirectError(scratch.resolve("err").toFile());
    builder.environment().remove("DISPLAY");
    builder.environment().put("CHIEFRAY_OPTS", "-Djava.io.tmpdir=" + scratch);
    builder.environment().putAll(environment);
    return new Running(builder.start(), scratch.resolve("out"), scratch.resolve("err"));
  }
}
