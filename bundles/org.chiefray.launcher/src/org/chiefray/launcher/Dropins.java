package org.chiefray.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.equinox.log.SynchronousLogListener;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.osgi.framework.log.FrameworkLog;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.service.log.LogEntry;
import org.osgi.service.log.LogLevel;
import org.osgi.service.log.LogReaderService;

/** Starts the users' own plug-ins. One that is broken is taken out again, with a message. */
final class Dropins {
  /** Holds the messages, one a line, for whatever wants to show them again. */
  private static final String SKIPPED_PROPERTY = "chiefray.skipped";

  private final BundleContext context;
  private final Map<Bundle, String> loggedErrors = new ConcurrentHashMap<>();
  private final List<String> skipped = new ArrayList<>();

  Dropins(BundleContext context) {
    this.context = context;
  }

  /** Installs the jars in dropins/ and the jars or folders listed in CHIEFRAY_PLUGINS. */
  void install(Path home) {
    Set<Path> jars = new LinkedHashSet<>(jarsIn(home.resolve("dropins")));
    for (String entry :
        System.getenv().getOrDefault("CHIEFRAY_PLUGINS", "").split(File.pathSeparator)) {
      if (!entry.isEmpty()) {
        Path path = Path.of(entry).toAbsolutePath().normalize();
        jars.addAll(Files.isDirectory(path) ? jarsIn(path) : List.of(path));
      }
    }
    if (!jars.isEmpty()) {
      // The component runtime tells why a service is broken only through the log.
      FrameworkLog console = service(FrameworkLog.class);
      LogReaderService log = service(LogReaderService.class);
      SynchronousLogListener listener = this::remember;
      console.setConsoleLog(false);
      log.addLogListener(listener);
      start(jars);
      log.removeLogListener(listener);
      console.setConsoleLog(true);
    }
    skipped.forEach(message -> System.err.println("chiefray: " + message));
    System.setProperty(SKIPPED_PROPERTY, String.join("\n", skipped));
  }

  private void start(Set<Path> jars) {
    // All are installed before any starts, since they may depend on each other.
    Map<Path, Bundle> bundles = new LinkedHashMap<>();
    for (Path jar : jars) {
      try {
        PluginCheck.jar(jar);
        bundles.put(jar, context.installBundle("reference:file:" + jar));
      } catch (BundleException e) {
        skip(jar, PluginCheck.reason(e));
      }
    }
    bundles.forEach(
        (jar, bundle) ->
            failureOf(bundle)
                .ifPresent(
                    reason -> {
                      skip(jar, reason);
                      try {
                        bundle.uninstall();
                      } catch (BundleException e) {
                        skip(jar, "it cannot be stopped: " + PluginCheck.reason(e));
                      }
                    }));
  }

  private Optional<String> failureOf(Bundle bundle) {
    try {
      if (bundle.getHeaders().get(Constants.FRAGMENT_HOST) == null) {
        bundle.start();
        PluginCheck.services(bundle, context);
      }
      return Optional.ofNullable(loggedErrors.get(bundle));
    } catch (BundleException e) {
      return Optional.of(loggedErrors.getOrDefault(bundle, PluginCheck.reason(e)));
    }
  }

  private void remember(@Nullable LogEntry entry) {
    if (entry != null && entry.getLogLevel() == LogLevel.ERROR && entry.getBundle() != null) {
      loggedErrors.putIfAbsent(
          entry.getBundle(),
          Optional.ofNullable(entry.getException())
              .map(PluginCheck::reason)
              .orElse(entry.getMessage()));
    }
  }

  private <T> T service(Class<T> type) {
    return context.getService(context.getServiceReference(type));
  }

  private List<Path> jarsIn(Path folder) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      // macOS leaves hidden twins of a file on foreign disks.
      return files
          .filter(file -> file.getFileName().toString().matches("(?i)[^.].*\\.jar"))
          .sorted()
          .toList();
    } catch (IOException e) {
      skip(folder, "it cannot be read");
      return List.of();
    }
  }

  private void skip(Path jar, String reason) {
    skipped.add(
        ("Skipped the plug-in "
                + jar
                + ": "
                + reason.strip().replaceAll("\\.$", "")
                + ". Replace or remove it.")
            .replaceAll("\\s*\\p{Cc}[\\s\\p{Cc}]*", " "));
  }
}
