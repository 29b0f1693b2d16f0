package org.chiefray.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;

/** Finds the faults of a plug-in that would otherwise stop every command, or pass in silence. */
final class PluginCheck {
  private static final String API = "org.chiefray.api";

  private PluginCheck() {}

  static void jar(Path file) throws BundleException {
    if (!Files.exists(file)) {
      throw new BundleException("there is no such file");
    }
    try (JarFile jar = new JarFile(file.toFile())) {
      if (Optional.ofNullable(jar.getManifest())
          .map(manifest -> manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME))
          .isEmpty()) {
        throw new BundleException(
            "its manifest has no Bundle-SymbolicName, so it is not an OSGi bundle");
      }
    } catch (IOException e) {
      throw new BundleException("it cannot be read as a jar (" + e.getMessage() + ")");
    }
  }

  /** Makes each of a started bundle's services, and asks it what every listing will. */
  static void services(Bundle bundle, BundleContext context) throws BundleException {
    for (ServiceReference<?> reference :
        Objects.requireNonNullElse(bundle.getRegisteredServices(), new ServiceReference<?>[0])) {
      if (Stream.of((String[]) reference.getProperty(Constants.OBJECTCLASS))
          .anyMatch(name -> name.startsWith(API + "."))) {
        try {
          service(
              bundle.loadClass(API + ".Plugin"),
              Optional.ofNullable(context.getService(reference))
                  .orElseThrow(() -> new BundleException("its service cannot be made")));
        } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
          throw new BundleException(reason(e));
        }
      }
    }
  }

  /** By reflection, since the launcher stands outside the framework that holds the API. */
  private static void service(Class<?> plugin, Object service)
      throws BundleException, ReflectiveOperationException {
    if (!API.equals(FrameworkUtil.getBundle(plugin).getSymbolicName())) {
      throw new BundleException("it holds its own copy of " + API + ", which it must import");
    }
    Object id = plugin.getMethod("id").invoke(service);
    if (!(id instanceof String text && text.matches("[a-z][a-z0-9-]*"))) {
      throw new BundleException(
          "its id \"" + id + "\" is not lower-case letters, digits and hyphens");
    }
    for (String method : List.of("label", "parameters")) {
      if (plugin.getMethod(method).invoke(service) == null) {
        throw new BundleException("its " + method + "() gives null");
      }
    }
  }

  /** The first cause, without the framework's own words around it. */
  static String reason(Throwable failure) {
    Throwable cause = failure.getCause();
    if (cause != null) {
      return reason(cause);
    }
    return failure instanceof BundleException
        ? String.valueOf(failure.getMessage()).replaceFirst("^Could not resolve module: .*\\s+", "")
        : failure.toString();
  }
}
