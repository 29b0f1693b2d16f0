package org.chiefray.products;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiefray.api.OutlierStrategy;
import org.chiefray.api.Parameter;
import org.chiefray.api.Problem;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.chiefray.api.Solution;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Somebody's plug-in, with one parameter and no code for a user interface. */
public final class SampleStrategy implements BundleActivator, OutlierStrategy {
  private static final Parameter<Integer> AMOUNT =
      Parameter.integer("amount", 0, 0, 9, "rays", "How much to leave out");

  @Override
  public void start(BundleContext context) {
    context.registerService(OutlierStrategy.class, this, null);
  }

  @Override
  public void stop(BundleContext context) {
    // The framework withdraws the service.
  }

  @Override
  public String id() {
    return "sample";
  }

  @Override
  public String label() {
    return "Leave out the first rays";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(AMOUNT);
  }

  @Override
  public Set<Integer> select(
      Problem problem, Function<Problem, Solution> solver, Settings settings, Progress progress) {
    return Stream.concat(
            problem.excluded().stream(), IntStream.range(0, settings.get(AMOUNT)).boxed())
        .collect(Collectors.toSet());
  }
}
