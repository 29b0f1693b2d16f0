package org.chiefray.workflow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Plugin;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** Finds services by id. Plug-ins may come and go, so each call looks afresh. */
public final class Services {
  /** A service, and the name of the bundle that it comes from. */
  public record Registration(Plugin plugin, String bundle) {}

  private final Supplier<List<Registration>> registry;

  public Services(Supplier<List<Registration>> registry) {
    this.registry = registry;
  }

  /** The services of the running framework. */
  public static Services of(BundleContext context) {
    return new Services(
        () ->
            Arrays.stream(ServiceKind.values())
                .flatMap(kind -> registered(context, kind.type()).stream())
                .toList());
  }

  private static <T extends Plugin> List<Registration> registered(
      BundleContext context, Class<T> type) {
    List<Registration> found = new ArrayList<>();
    try {
      for (ServiceReference<T> reference : context.getServiceReferences(type, null)) {
        // A component that fails to activate gives null, and the framework logs why.
        Optional.ofNullable(context.getService(reference))
            .ifPresent(
                plugin ->
                    found.add(new Registration(plugin, reference.getBundle().getSymbolicName())));
      }
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException("There is no filter to be wrong", e);
    }
    return found;
  }

  /** All services of a kind, by id. */
  public <T extends Plugin> List<T> all(Class<T> kind) {
    Map<String, Registration> byId = new TreeMap<>();
    byId.put(
        RigSettings.INSTANCE.id(), new Registration(RigSettings.INSTANCE, "org.chiefray.workflow"));
    for (Registration one : registry.get()) {
      Registration other =
          Objects.requireNonNullElse(byId.putIfAbsent(one.plugin().id(), one), one);
      if (other.plugin() != one.plugin()) {
        throw new ChiefrayException(
            "The bundles "
                + other.bundle()
                + " and "
                + one.bundle()
                + " both have a service with the id "
                + one.plugin().id()
                + ".",
            "Remove one of them, or give its service another id.");
      }
    }
    return byId.values().stream()
        .map(Registration::plugin)
        .filter(kind::isInstance)
        .map(kind::cast)
        .toList();
  }

  /** The service of a kind with an id, if it is installed. */
  public <T extends Plugin> Optional<T> find(Class<T> kind, String id) {
    return all(kind).stream().filter(plugin -> plugin.id().equals(id)).findFirst();
  }

  /**
   * The service of a kind with an id.
   *
   * @throws ChiefrayException listing the ids that there are
   */
  public <T extends Plugin> T get(Class<T> kind, String id) {
    return find(kind, id)
        .orElseThrow(
            () ->
                new ChiefrayException(
                    "There is no " + ServiceKind.nounFor(kind) + " with the id " + id + ".",
                    "Install its plug-in, or use one of: "
                        + all(kind).stream().map(Plugin::id).collect(Collectors.joining(", "))
                        + "."));
  }
}
