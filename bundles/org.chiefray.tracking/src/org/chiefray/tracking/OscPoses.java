package org.chiefray.tracking;

import com.illposed.osc.OSCBundle;
import com.illposed.osc.OSCMessage;
import com.illposed.osc.OSCPacket;
import com.illposed.osc.OSCParseException;
import com.illposed.osc.OSCParser;
import com.illposed.osc.OSCSerializerAndParserBuilder;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Pose;

/** Finds one object's poses in OSC packets. OSC has no pose message, so the user describes it. */
final class OscPoses {
  private static final String BODY = "body";
  private static final String TRACKED = "tracked";
  private static final String SKIP = "_";

  /** The parser recurses into each. A name cannot hold a hash, so few are in any honest packet. */
  private static final int MAX_BUNDLES = 256;

  /**
   * What a packet holds.
   *
   * @param poses in order; an empty one says that tracking is lost
   */
  record Content(List<Optional<Pose>> poses, int ignored, boolean malformed) {
    static final Content MALFORMED = new Content(List.of(), 0, true);
  }

  private final OSCParser parser = parser();
  private final String address;
  private final List<String> fields;
  private final String body;
  private final double mmPerUnit;

  OscPoses(String address, String layout, String body, double mmPerUnit) {
    this.address = address;
    this.body = body;
    this.mmPerUnit = mmPerUnit;
    fields = List.of(layout.strip().toLowerCase(Locale.ROOT).split("[\\s,]+"));
    if (!OSCMessage.isValidAddress(address)) {
      throw new ChiefrayException(
          "The setting osc.address is not an OSC address.",
          "Give one that starts with a slash and has no spaces, such as /pose.");
    }
    List<String> named = fields.stream().filter(field -> !field.equals(SKIP)).toList();
    long optional = Stream.of(BODY, TRACKED).filter(named::contains).count();
    if (!named.containsAll(TrackerPose.NAMES)
        || named.size() != TrackerPose.NAMES.size() + optional) {
      throw new ChiefrayException(
          "The setting osc.fields does not describe a pose.",
          "Name each of x y z qx qy qz qw once; the only other words are body, tracked and _.");
    }
    if (fields.contains(BODY) == body.isEmpty()) {
      throw new ChiefrayException(
          "The setting osc.body and the word body in osc.fields go together.",
          "Give both, or neither.");
    }
  }

  private static OSCParser parser() {
    OSCParser standard = new OSCSerializerAndParserBuilder().buildParser();
    var handlers = new HashMap<>(standard.getIdentifierToTypeMapping());
    handlers.put('b', new SkippedBlob());
    return new OSCParser(handlers, standard.getProperties());
  }

  /** A packet with any fault in it is dropped whole. */
  Content read(byte[] packet) {
    if (packet.length % 4 != 0
        || new String(packet, StandardCharsets.ISO_8859_1).split("#bundle", -1).length
            > MAX_BUNDLES + 1) {
      return Content.MALFORMED;
    }
    try {
      List<OSCMessage> all = messages(parser.convert(ByteBuffer.wrap(packet))).toList();
      List<Optional<Pose>> poses = all.stream().filter(this::isOurs).map(this::pose).toList();
      return new Content(poses, all.size() - poses.size(), false);
    } catch (OSCParseException | RuntimeException e) {
      // The parser reports most faults by whatever a buffer throws.
      return Content.MALFORMED;
    }
  }

  private static Stream<OSCMessage> messages(OSCPacket packet) {
    List<OSCMessage> found = new ArrayList<>();
    if (packet instanceof OSCBundle bundle) {
      for (OSCPacket inner : bundle.getPackets()) {
        found.addAll(messages(inner).toList());
      }
    } else {
      found.add((OSCMessage) packet);
    }
    return found.stream();
  }

  private boolean isOurs(OSCMessage message) {
    if (!message.getAddress().equals(address)) {
      return false;
    }
    if (body.isEmpty()) {
      return true;
    }
    // Some senders make every number a float.
    Object sent = argument(message, BODY);
    return String.valueOf(sent).equals(body)
        || (sent instanceof Number && String.valueOf(sent).equals(body + ".0"));
  }

  private Optional<Pose> pose(OSCMessage message) {
    if (fields.contains(TRACKED)) {
      Object tracked = argument(message, TRACKED);
      if (tracked instanceof Boolean flag ? !flag : number(tracked) == 0) {
        return Optional.empty();
      }
    }
    return TrackerPose.of(
        TrackerPose.NAMES.stream().mapToDouble(name -> number(argument(message, name))).toArray(),
        mmPerUnit);
  }

  private Object argument(OSCMessage message, String field) {
    return message.getArguments().get(fields.indexOf(field));
  }

  private static double number(Object argument) {
    if (argument instanceof Number number) {
      return number.doubleValue();
    }
    throw new IllegalArgumentException("Not a number: " + argument);
  }
}
