package org.chiefray.tracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.chiefray.api.Point3;
import org.junit.jupiter.api.Test;

class OscPosesTest {
  private static final String PLAIN = "x y z qx qy qz qw";

  private final OscPoses plain = new OscPoses("/pose", PLAIN, "", 1000);

  /** Encoded from the specification, and not by the library under test. */
  private static byte[] message(String address, Object... arguments) {
    ByteBuffer values = ByteBuffer.allocate(256);
    StringBuilder tags = new StringBuilder(",");
    for (Object argument : arguments) {
      if (argument instanceof Float number) {
        tags.append('f');
        values.putFloat(number);
      } else if (argument instanceof Double number) {
        tags.append('d');
        values.putDouble(number);
      } else if (argument instanceof Integer number) {
        tags.append('i');
        values.putInt(number);
      } else if (argument instanceof Boolean flag) {
        tags.append(flag ? 'T' : 'F');
      } else if (argument instanceof byte[] blob) {
        tags.append('b');
        values.put(blob);
      } else {
        tags.append('s');
        values.put(padded((String) argument));
      }
    }
    byte[] head = padded(address);
    byte[] types = padded(tags.toString());
    return ByteBuffer.allocate(head.length + types.length + values.position())
        .put(head)
        .put(types)
        .put(values.flip())
        .array();
  }

  private static byte[] padded(String text) {
    return Arrays.copyOf(text.getBytes(StandardCharsets.US_ASCII), text.length() / 4 * 4 + 4);
  }

  private static byte[] bundle(byte[]... packets) {
    ByteBuffer out =
        ByteBuffer.allocate(16 + Arrays.stream(packets).mapToInt(packet -> 4 + packet.length).sum())
            .put(padded("#bundle"))
            .putLong(1);
    Arrays.stream(packets).forEach(packet -> out.putInt(packet.length).put(packet));
    return out.array();
  }

  @Property(tries = 50, seed = "7")
  void readsTheFieldsInAnyOrder(@ForAll long seed) {
    Map<String, Object> values =
        Map.of(
            "x",
            1,
            "y",
            2.5,
            "z",
            -3f,
            "qx",
            0,
            "qy",
            0,
            "qz",
            Math.sqrt(0.5),
            "qw",
            Math.sqrt(0.5),
            "body",
            7f,
            "tracked",
            true,
            "_",
            new byte[] {0, 0, 0, 1, 9, 0, 0, 0});
    List<String> order = new ArrayList<>(new TreeSet<>(values.keySet()));
    Collections.shuffle(order, new Random(seed));
    OscPoses.Content content =
        new OscPoses("/rigidBody", String.join(", ", order), "7", 10)
            .read(
                bundle(
                    message("/other"),
                    bundle(message("/rigidBody", order.stream().map(values::get).toArray()))));
    assertThat(content.ignored()).isOne();
    assertThat(
            content
                .poses()
                .get(0)
                .orElseThrow()
                .apply(new Point3(1, 0, 0))
                .minus(new Point3(10, 26, -30))
                .length())
        .isLessThan(1e-9);
  }

  @Property(tries = 1000, seed = "7")
  void dropsADamagedPacketOrGivesRigidPoses(@ForAll long seed) {
    Random random = new Random(seed);
    byte[] packet = bundle(message("/pose", 1f, 2f, 3f, 0f, 0.6f, 0f, 0.8f, "name", new byte[4]));
    for (int i = random.nextInt(3); i >= 0; i--) {
      packet[random.nextInt(packet.length)] =
          (byte)
              (random.nextBoolean()
                  ? random.nextInt()
                  : "[]bsdhNTtcmr,".charAt(random.nextInt(13)));
    }
    OscPoses.Content content =
        plain.read(
            Arrays.copyOf(
                packet,
                packet.length - (random.nextInt(4) == 0 ? random.nextInt(packet.length) : 0)));
    assertThat(content.poses().size()).isLessThanOrEqualTo(content.malformed() ? 0 : 1);
    content.poses().stream()
        .flatMap(Optional::stream)
        .forEach(
            pose -> {
              assertThat(pose.xAxis().cross(pose.yAxis()).dot(pose.zAxis()))
                  .isCloseTo(1, within(1e-9));
              assertThat(pose.originMm().length()).isFinite();
            });
  }

  @Test
  void tellsLostFromOtherFromMalformed() {
    OscPoses reader = new OscPoses("/pose", "body tracked " + PLAIN, "bunny", 1);
    assertThat(reader.read(message("/pose", "bunny", 0, 0, 0, 0, 0, 0, 0, 1)).poses())
        .containsExactly(Optional.empty());
    assertThat(reader.read(message("/pose", "wand", 1, 0, 0, 0, 0, 0, 0, 1)).ignored()).isOne();
    assertThat(plain.read(message("/pose", Float.NaN, 0, 0, 0, 0, 0, 1)).poses())
        .containsExactly(Optional.empty());
    byte[] deep = message("/pose", 0, 0, 0, 0, 0, 0, 1);
    for (int i = 0; i < 3000; i++) {
      deep = bundle(deep);
    }
    assertThat(
            List.of(
                new byte[0],
                deep,
                message("/pose", 1, 2, 3),
                message("/pose", "1", 0, 0, 0, 0, 0, 1),
                message("/pose", 0, 0, 0, 0, 0, 90, 1),
                message("/pose", 0, 0, 0, 0, 0, 0, 1, new byte[] {127, -1, -1, -16})))
        .allMatch(packet -> plain.read(packet).malformed());
  }

  @Test
  void refusesALayoutThatIsNoPose() {
    for (String layout : List.of("", "x y z", PLAIN + " x", PLAIN + " size", PLAIN + " body")) {
      assertThatThrownBy(() -> new OscPoses("/pose", layout, "", 1))
          .hasMessageContaining("osc.fields");
    }
    assertThatThrownBy(() -> new OscPoses("pose", PLAIN, "", 1))
        .hasMessageContaining("osc.address");
  }
}
