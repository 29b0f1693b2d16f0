package org.chiefray.device.sane;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Progress;
import org.chiefray.files.AtomicFiles;
import org.chiefray.files.ExternalProgram;
import org.chiefray.files.OutputTail;
import org.chiefray.files.ScratchFolder;
import org.chiefray.files.Waiting;

/** A saned on loopback that does not outlive this process. */
final class PrivateDaemon implements AutoCloseable {
  private static final String LOOPBACK = "127.0.0.1";
  private static final Duration POLL = Duration.ofMillis(20);
  private static final Duration PARKING = Duration.ofSeconds(8);

  /**
   * A line on standard input ends saned at once. If we die instead, however that happens, the input
   * ends, and saned first gets time to park the carriage. It forks for each client, even with
   * --once, so it has a process group of its own. Paths are arguments, never part of the script.
   */
  private static final String GUARD =
      """
      trap '' INT HUP
      scratch=$1; shift
      if command -v setsid >/dev/null; then set -- setsid "$@"; else set -m; fi
      exec 3<&0
      "$@" </dev/null 3<&- &
      saned=$!
      exec >/dev/null 2>&1
      (read -r line <&3 || sleep 8; kill -9 $saned) &
      watcher=$!
      wait $saned
      kill -9 $watcher
      kill -9 -$saned
      rm -rf "$scratch"
      """;

  private final ScratchFolder scratch;
  private final InetSocketAddress address;
  private final Process guard;
  private final OutputTail log;

  /** With an empty folder name it uses the system's backends for scanners attached here. */
  PrivateDaemon(String configFolder) {
    Path program =
        program(
            System.getenv().getOrDefault("PATH", "")
                + ":/usr/sbin:/usr/local/sbin:/opt/homebrew/sbin");
    Path base = configFolder.isEmpty() ? LocalConfiguration.systemFolder() : checked(configFolder);
    scratch = new ScratchFolder();
    try {
      try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getByName(LOOPBACK))) {
        address = new InetSocketAddress(LOOPBACK, free.getLocalPort());
      }
      List<String> command = new ArrayList<>(List.of("/bin/sh", "-c", GUARD, "chiefray-saned"));
      command.addAll(List.of(scratch.path().toString(), program.toString(), "-l", "-e", "-d1"));
      command.addAll(List.of("-b", LOOPBACK, "-p", String.valueOf(address.getPort())));
      ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
      Map<String, String> environment = builder.environment();
      environment.put(
          "SANE_CONFIG_DIR",
          configFolder.isEmpty()
              ? LocalConfiguration.write(base, scratch.path())
              : base.toString());
      // With no bus to reach Avahi by, saned cannot announce itself to the network.
      environment.put("DBUS_SYSTEM_BUS_ADDRESS", "unix:path=" + scratch.path().resolve("no-bus"));
      guard = builder.start();
    } catch (IOException e) {
      scratch.close();
      throw new ChiefrayException(
          "Cannot start " + program + " with " + base + ": " + AtomicFiles.reason(e) + ".",
          "Check that both can be read, or set sane.host to a machine that runs saned.",
          e);
    }
    log = OutputTail.of(guard.getInputStream());
  }

  static Path program(String searchPath) {
    return Arrays.stream(searchPath.split(":"))
        .map(folder -> new File(folder, "saned"))
        .filter(file -> file.isAbsolute() && file.isFile() && file.canExecute())
        .map(File::toPath)
        .findFirst()
        .orElseThrow(
            () ->
                new ChiefrayException(
                    "The SANE daemon, saned, is not installed.",
                    "Install sane-utils (Debian, Ubuntu) or your system's SANE package,"
                        + " or set sane.host to a machine that runs saned."));
  }

  private static Path checked(String configFolder) {
    File folder = new File(configFolder).getAbsoluteFile();
    // SANE would split the name at a colon, and add the system's folder after a last one.
    if (!new File(folder, "dll.conf").isFile() || folder.getPath().contains(":")) {
      throw new ChiefrayException(
          folder + " is not a SANE configuration.",
          "Set sane.config-folder to a folder that holds a dll.conf and has no colon in its path.");
    }
    return folder.toPath();
  }

  InetSocketAddress address() {
    return address;
  }

  boolean isRunning() {
    return guard.isAlive();
  }

  String lastWords() {
    return log.quoted();
  }

  /**
   * Disconnect first: the child that served us then frees the scanner and saves its calibration.
   */
  @Override
  public void close() {
    List<ProcessHandle> serving = guard.children().flatMap(ProcessHandle::children).toList();
    long start = System.nanoTime();
    // A child that has ended has no command, even before saned gets round to reaping it.
    while (serving.stream().anyMatch(child -> child.info().command().isPresent())
        && System.nanoTime() - start < PARKING.toNanos()) {
      Waiting.pause(POLL, Progress.NONE);
    }
    if (!endsWhenTold()) {
      ExternalProgram.endTree(guard.toHandle());
      scratch.close();
    }
  }

  private boolean endsWhenTold() {
    try (OutputStream input = guard.getOutputStream()) {
      input.write('\n');
    } catch (IOException e) {
      return false;
    }
    return Waiting.isDone(guard.onExit(), PARKING, Progress.NONE);
  }
}
