package org.chiefray.tests.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BooleanSupplier;
import org.chiefray.api.AcquisitionDevice;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Parameter;
import org.chiefray.api.Plugin;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.chiefray.files.Typed;
import org.chiefray.tests.Live;

/** What the tests of devices share. */
public final class Devices {
  private Devices() {}

  public static AcquisitionDevice named(String id) {
    return Live.services().get(AcquisitionDevice.class, id);
  }

  /** Changes settings as a user would, each written as NAME=VALUE. */
  public static Settings with(Plugin service, Settings base, String... changes) {
    Settings settings = base;
    for (String change : changes) {
      String[] parts = change.split("=", 2);
      Parameter<?> parameter =
          service.parameters().stream()
              .filter(one -> one.name().equals(parts[0]))
              .findFirst()
              .orElseThrow();
      settings = with(settings, parameter, parts[1]);
    }
    return settings;
  }

  private static <T> Settings with(Settings settings, Parameter<T> parameter, String text) {
    return settings.with(parameter, Typed.value(parameter, text));
  }

  /** Seeded noise of 8 or 16 bits. */
  static GreyImage noise(int width, int height, int bits, long seed) {
    Random random = new Random(seed);
    short[] samples = new short[width * height];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (short) (bits == 8 ? 257 * random.nextInt(256) : random.nextInt(65536));
    }
    return new GreyImage(width, height, bits, samples, Optional.empty());
  }

  static void assertSame(GreyImage actual, GreyImage expected) {
    assertThat(List.of(actual.width(), actual.height(), actual.bits()))
        .containsExactly(expected.width(), expected.height(), expected.bits());
    assertThat(actual.samples().mismatch(expected.samples()))
        .as("first differing sample")
        .isEqualTo(-1);
  }

  static void assertRefused(Runnable work, String... words) {
    assertThatThrownBy(work::run)
        .isInstanceOf(ChiefrayException.class)
        .hasMessageContainingAll(words);
  }

  /** Progress whose user asks to stop once the condition holds. */
  static Progress cancelledWhen(BooleanSupplier condition) {
    return new Progress() {
      @Override
      public void report(String task, int done, int total) {}

      @Override
      public boolean isCancelled() {
        return condition.getAsBoolean();
      }
    };
  }
}
