package org.chiefray.products.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;

/** The built workbench, worked with mouse and keyboard. Each step waits for what it needs. */
public final class Workbench implements AutoCloseable {
  private static final long PATIENCE_MS = 600_000;
  private static final int POLL_MS = 150;

  private final Desktop desktop;
  private final Process process;
  private final List<String> log = new ArrayList<>();
  private final Path errors;

  /** Starts the install that the property chiefray.workbench names, with options for Java. */
  public Workbench(Desktop desktop, String options, String... arguments)
      throws IOException, InterruptedException {
    this.desktop = desktop;
    Path home = desktop.home();
    Bundles.pack(
        plugins(desktop).resolve("probe.jar"),
        "org.eclipse.swt,org.eclipse.swt.custom,org.eclipse.swt.graphics,org.eclipse.swt.widgets",
        Probe.class,
        Meters.class);
    ProcessBuilder builder =
        new ProcessBuilder(
            Stream.concat(
                    Stream.of(install().resolve("chiefray-workbench").toString()),
                    Stream.of(arguments))
                .toList());
    builder
        .environment()
        .putAll(
            Map.of(
                "DISPLAY",
                desktop.display(),
                "XDG_CONFIG_HOME",
                home.resolve(".config").toString(),
                "GSETTINGS_BACKEND",
                "memory",
                "NO_AT_BRIDGE",
                "1",
                "CHIEFRAY_PLUGINS",
                plugins(desktop).toString(),
                "CHIEFRAY_OPTS",
                "-Duser.home=" + home + " -Djava.io.tmpdir=" + home + " " + options));
    errors = Files.createTempFile(home, ".errors", ".txt");
    process = builder.directory(home.toFile()).redirectError(errors.toFile()).start();
    see("Import Scans");
  }

  /** The folder of the built product. */
  public static Path install() {
    return Path.of(
        Objects.requireNonNull(
            System.getProperty("chiefray.workbench"), "chiefray.workbench must name an install"));
  }

  /** The folder whose jars the workbench loads. */
  public static Path plugins(Desktop desktop) {
    return desktop.home().resolve(".plugins");
  }

  public long pid() {
    return process.pid();
  }

  /** All that the front window shows. */
  public List<Thing> look() throws IOException {
    return ask("look").stream().map(Thing::parse).toList();
  }

  /** The words of the front window. */
  public List<String> words() throws IOException {
    return look().stream().map(Thing::text).filter(text -> !text.isEmpty()).toList();
  }

  /** The numbers that the probe's meters answer. */
  public double[] measure(String question) throws IOException {
    return ask(question).stream()
        .flatMap(line -> Stream.of(line.split(" ")))
        .filter(word -> !word.isEmpty())
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  /** Waits for some words to show, and returns what shows them. */
  public Thing see(String words) throws IOException, InterruptedException {
    return await(
        words, things -> things.stream().filter(thing -> thing.text().contains(words)).findFirst());
  }

  /** Waits for some words to go. */
  public void miss(String words) throws IOException, InterruptedException {
    await(
        "the end of " + words,
        things ->
            Optional.of(things)
                .filter(
                    all ->
                        !all.isEmpty()
                            && all.stream().noneMatch(thing -> thing.text().contains(words))));
  }

  /** Clicks the button, link, tab or row whose words start so, once it is enabled. */
  public void click(String words) throws IOException, InterruptedException {
    click(
        this.<Thing>await(
            words,
            things ->
                things.stream()
                    .filter(
                        thing ->
                            thing.enabled()
                                && thing.is("Button", "Link", "Tab", "Row", "Heading")
                                && thing.text().startsWith(words))
                    .min(Comparator.comparingInt(thing -> thing.text().length()))));
  }

  public void click(Thing thing) throws IOException {
    desktop.input("mousemove", thing.x(), thing.y(), "click", 1);
  }

  /** Replaces the text of the editor after a label. */
  public void type(String label, String text) throws IOException, InterruptedException {
    click(editor(label));
    keys("ctrl+a");
    desktop.input("type", "--delay", 4, "--", text);
    await(
        text + " in " + label,
        things -> editor(things, label).filter(editor -> editor.text().equals(text)));
  }

  /** Picks from the list after a label. */
  public void choose(String label, String choice) throws IOException, InterruptedException {
    choose(editor(label), choice);
  }

  /** Opens a list, and walks down to a choice. */
  public void choose(Thing list, String choice) throws IOException, InterruptedException {
    click(list);
    int index =
        await(
            choice,
            things ->
                Optional.of(
                        things.stream()
                            .filter(thing -> thing.is("Option"))
                            .map(Thing::text)
                            .toList()
                            .indexOf(choice))
                    .filter(found -> found >= 0));
    keys(
        Stream.of(List.of("Home"), Collections.nCopies(index, "Down"), List.of("Return"))
            .flatMap(List::stream)
            .toArray(String[]::new));
    await(
        choice,
        things ->
            things.stream()
                .filter(thing -> thing.is("Combo") && thing.text().equals(choice))
                .findFirst());
  }

  /** Presses keys, in xdotool's names. */
  public void keys(String... keys) throws IOException {
    desktop.input(Stream.concat(Stream.of("key", "--delay", "60"), Stream.of(keys)).toArray());
  }

  /** The first editor after a label. */
  public Thing editor(String label) throws IOException, InterruptedException {
    return await(label, things -> editor(things, label));
  }

  /** The largest picture in the window. */
  public Thing canvas() throws IOException {
    return look().stream()
        .filter(thing -> thing.is("Canvas"))
        .max(Comparator.comparingInt(thing -> thing.width() * thing.height()))
        .orElseThrow();
  }

  /** Quits, and checks that nothing was logged as an error. */
  public void quit() throws IOException, InterruptedException {
    keys("ctrl+q");
    assertThat(
            process.waitFor(Long.getLong("chiefray.patience", PATIENCE_MS), TimeUnit.MILLISECONDS))
        .as("quit")
        .isTrue();
    process.inputReader(StandardCharsets.UTF_8).lines().forEach(log::add);
    assertThat(log()).doesNotContain("!ENTRY", "Exception", "\tat ");
    assertThat(process.exitValue()).isZero();
  }

  /** What the process has printed. */
  public String log() throws IOException {
    return String.join("\n", log) + "\n" + Files.readString(errors);
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }

  private static Optional<Thing> editor(List<Thing> things, String label) {
    return things.stream()
        .dropWhile(thing -> !(thing.is("Label") && thing.text().equals(label)))
        .filter(thing -> thing.is("Text", "Combo", "Button"))
        .findFirst();
  }

  /** What is found must be found twice in a row, so that a layout in motion is not clicked. */
  private <T> T await(String what, Function<List<Thing>, Optional<T>> search)
      throws IOException, InterruptedException {
    long end = System.currentTimeMillis() + Long.getLong("chiefray.patience", PATIENCE_MS);
    for (Optional<T> before = Optional.empty(); ; Thread.sleep(POLL_MS)) {
      Optional<T> found = search.apply(look());
      if (found.isPresent()
          && before.isPresent()
          && place(found.get()).equals(place(before.get()))) {
        return found.get();
      }
      before = found;
      if (System.currentTimeMillis() > end) {
        throw new AssertionError(
            "Waited in vain for " + what + ". The window shows " + words() + "\n" + log());
      }
    }
  }

  private static List<Integer> place(Object found) {
    return found instanceof Thing thing ? List.of(thing.left(), thing.top()) : List.of();
  }

  private List<String> ask(String question) throws IOException {
    process.outputWriter().write(question + "\n");
    process.outputWriter().flush();
    List<String> answer = new ArrayList<>();
    for (String line = next(); !line.equals("probe\tend"); line = next()) {
      if (line.startsWith("probe\t")) {
        answer.add(line.substring("probe\t".length()));
      } else {
        log.add(line);
      }
    }
    return answer;
  }

  private String next() throws IOException {
    String line = process.inputReader(StandardCharsets.UTF_8).readLine();
    if (line == null) {
      throw new AssertionError("The workbench has ended:\n" + log());
    }
    return line;
  }
}
