package org.chiefray.tests.projects;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.chiefray.cli.Cli;
import org.chiefray.tests.Live;

/** Runs commands in this process, on a small simulated capture. */
public record Desk(Path folder) {
  /** What a command gave. */
  public record Result(int status, String out, String err) {
    /** What it printed, as JSON. */
    public JsonNode json() throws IOException {
      return new ObjectMapper().readTree(out);
    }
  }

  /** The words of the line, then further arguments as they are. */
  public Result run(int status, String line, Object... more) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] arguments =
        Stream.concat(Stream.of(line.split(" ")), Stream.of(more).map(String::valueOf))
            .map(word -> word.replace("~/", folder + "/"))
            .toArray(String[]::new);
    Result result =
        new Result(
            new Cli(Live.services(), new PrintWriter(out), new PrintWriter(err)).run(arguments),
            out.toString(),
            err.toString());
    assertThat(result.status()).as(result.out() + result.err()).isEqualTo(status);
    return result;
  }

  /** Scans of a 64x48 projector whose focal length is 160 px, through masks of 12 mm pitch. */
  public Path simulate() {
    run(
        0,
        "demo --out ~/demo --projector 64x48 --pitch 12 --set simulator.pitch=12 --set simulator.dpi=60");
    return folder.resolve("demo/scans");
  }
}
