package org.chiefray.tests;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Plugin;
import org.chiefray.api.Solver;
import org.chiefray.workflow.Services;
import org.junit.jupiter.api.Test;

class ServicesTest {
  private record Named(String id, String label) implements Plugin {}

  @Test
  void twoServicesWithOneIdNameBothBundles() {
    Services services =
        new Services(
            () ->
                List.of(
                    new Services.Registration(new Named("twin", "One"), "lab.first"),
                    new Services.Registration(new Named("twin", "Two"), "lab.second")));
    assertThatThrownBy(() -> services.all(Plugin.class))
        .isInstanceOf(ChiefrayException.class)
        .hasMessageContainingAll("lab.first", "lab.second", "twin");
  }

  @Test
  void anUnknownIdNamesTheKind() {
    assertThatThrownBy(() -> Live.services().get(Solver.class, "magic"))
        .hasMessageContaining("no solver with the id magic");
  }
}
