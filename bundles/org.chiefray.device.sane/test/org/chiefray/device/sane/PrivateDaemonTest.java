package org.chiefray.device.sane;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.chiefray.api.Progress;
import org.chiefray.files.AtomicFiles;
import org.chiefray.files.Waiting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PrivateDaemonTest {
  /** Starts a daemon that no client ever reaches, and waits to be killed. */
  static final class Owner {
    public static void main(String[] arguments) throws IOException {
      try (PrivateDaemon daemon = new PrivateDaemon(arguments[0])) {
        System.out.println(daemon.address().getAddress().isLoopbackAddress());
        System.in.read();
      }
    }
  }

  @Test
  void nothingOutlivesAKilledOwner(@TempDir Path config, @TempDir Path temporary) throws Exception {
    Files.writeString(config.resolve("dll.conf"), "test\n");
    Process owner =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.io.tmpdir=" + temporary,
                "-cp",
                System.getProperty("java.class.path"),
                Owner.class.getName(),
                config.toString())
            .start();
    Supplier<Optional<ProcessHandle>> saned =
        () ->
            owner
                .descendants()
                .filter(one -> one.info().command().orElse("").endsWith("/saned"))
                .findFirst();
    List<ProcessHandle> started;
    try {
      assertThat(owner.inputReader().readLine()).isEqualTo("true");
      await(() -> saned.get().isPresent());
      started = owner.descendants().toList();
      assertThat(temporary).isNotEmptyDirectory();
    } finally {
      owner.toHandle().destroyForcibly();
    }
    // An orphan that has ended stays listed until it is reaped, but has no command.
    await(() -> started.stream().allMatch(one -> one.info().command().isEmpty()));
    assertThat(temporary).isEmptyDirectory();
  }

  private static void await(BooleanSupplier condition) {
    for (int i = 0; i < 600 && !condition.getAsBoolean(); i++) {
      Waiting.pause(Duration.ofMillis(50), Progress.NONE);
    }
    assertThat(condition.getAsBoolean()).isTrue();
  }

  @Test
  void saysWhatToInstall(@TempDir Path empty) {
    assertThatThrownBy(() -> PrivateDaemon.program(empty.toString()))
        .hasMessageContaining("sane-utils");
  }

  @Test
  void theDefaultLayerKeepsToAttachedScanners(@TempDir Path system, @TempDir Path layer)
      throws IOException {
    AtomicFiles.write(system.resolve("dll.conf"), "net # far\n#test\ngenesys\nescl\nepson2\n");
    AtomicFiles.write(system.resolve("dll.d/airscan"), "airscan\n");
    AtomicFiles.write(system.resolve("dll.d/hplip"), "hpaio\n");
    AtomicFiles.write(system.resolve("epson2.conf"), "usb\nnet autodiscovery\n");
    assertThat(LocalConfiguration.write(system, layer)).isEqualTo(layer + ":" + system);
    assertThat(layer.resolve("dll.conf")).hasContent("genesys\nepson2\nhpaio");
    assertThat(layer.resolve("dll.d")).isEmptyDirectory();
    assertThat(layer.resolve("epson2.conf")).hasContent("usb");
    assertThat(layer.resolve("pixma.conf")).hasContent("networking=no");
  }
}
