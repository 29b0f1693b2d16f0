package org.chiefray.tracking;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Pose;
import org.chiefray.api.Progress;
import org.chiefray.tests.parsers.Parser;

/** Jazzer's target. It is in this package to reach the two parsers that have no public entry. */
public final class Fuzz {
  private static final String TUM_SAMPLE = "# poses\n0 1 2 3 0 0 0 1\n0,5;1;2;3;0;0,6;0;0,8\n";
  private static final String OSC_SAMPLE =
      "#bundle\0\0\0\0\0\0\0\0\1\0\0\0\64/pose\0\0\0,sTfffiiii\0\0a" + "\0".repeat(30) + "\1";
  private static final OscPoses OSC =
      new OscPoses("/pose", "body tracked x y z qx qy qz qw", "a", 1000);

  private static final List<String> NAMES = new ArrayList<>();
  private static Path folder = Path.of("");

  /**
   * Takes a corpus folder, which gets the samples, and the names of the parsers or none for all.
   */
  public static void fuzzerInitialize(String[] arguments) throws IOException {
    NAMES.addAll(List.of(arguments).subList(1, arguments.length));
    if (NAMES.isEmpty()) {
      Stream.of(Parser.values()).map(Parser::name).forEach(NAMES::add);
      NAMES.addAll(List.of("TUM", "OSC"));
    }
    for (int choice = 0; choice < NAMES.size(); choice++) {
      List<byte[]> samples = samples(NAMES.get(choice));
      for (int i = 0; i < samples.size(); i++) {
        ByteBuffer input = ByteBuffer.allocate(1 + samples.get(i).length);
        input.put((byte) choice).put(samples.get(i));
        Files.write(Path.of(arguments[0], NAMES.get(choice) + "-" + i), input.array());
      }
    }
    folder = Files.createDirectories(Path.of("scratch"));
  }

  private static List<byte[]> samples(String name) {
    return switch (name) {
      case "OSC" -> List.of(OSC_SAMPLE.getBytes(StandardCharsets.ISO_8859_1));
      case "TUM" -> List.of(TUM_SAMPLE.getBytes(StandardCharsets.ISO_8859_1));
      default -> Parser.valueOf(name).samples();
    };
  }

  /** The first byte chooses the parser, and the rest is its input. */
  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    if (input.length == 0) {
      return;
    }
    String name = NAMES.get(Byte.toUnsignedInt(input[0]) % NAMES.size());
    byte[] content = Arrays.copyOfRange(input, 1, input.length);
    switch (name) {
      case "OSC" -> requireRigid(OSC.read(content).poses());
      case "TUM" -> tum(Files.write(folder.resolve("take.tum"), content));
      default -> Parser.valueOf(name).refusal(content, folder);
    }
  }

  private static void tum(Path file) {
    try {
      requireRigid(new TumFile(file, 1000, Progress.NONE).poses);
    } catch (ChiefrayException e) {
      if (!e.problem().contains("take.tum")) {
        throw e;
      }
    }
  }

  private static void requireRigid(List<Optional<Pose>> poses) {
    for (Pose pose : poses.stream().flatMap(Optional::stream).toList()) {
      double volume = pose.xAxis().cross(pose.yAxis()).dot(pose.zAxis());
      if (!(Math.abs(volume - 1) < 1e-9) || !Double.isFinite(pose.originMm().length())) {
        throw new AssertionError("Not a pose: " + pose);
      }
    }
  }
}
