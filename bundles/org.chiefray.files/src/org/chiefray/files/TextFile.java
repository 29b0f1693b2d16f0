package org.chiefray.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.chiefray.api.ChiefrayException;

/** Reads a text file in whichever encoding an editor or a spreadsheet gave it. */
public final class TextFile {
  static final int MAX_MEGABYTES = 128;
  private static final int MAX_LINE_CHARACTERS = 1_000_000;

  private TextFile() {}

  /** The text of a CSV file. */
  static String read(Path file) {
    return text(
        file,
        bytes(file, "Give the path of a CSV file.", "Use fewer points."),
        "Save it as CSV in UTF-8.");
  }

  /** The text of another kind of file, with the next step to give if it cannot be had. */
  public static String read(Path file, String nextStep) {
    return text(file, bytes(file, nextStep), nextStep);
  }

  /** All bytes of a file that is within the size limit. */
  public static byte[] bytes(Path file, String nextStep) {
    return bytes(file, "Check the path.", nextStep);
  }

  /** The text, with no byte-order mark, and with each line ended by a line feed. */
  public static String text(Path file, byte[] bytes, String nextStep) {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    if (start.equals("504b0304") || start.equals("d0cf11e0")) {
      throw new ChiefrayException(file + " is a workbook or an archive, not text.", nextStep);
    }
    String text = decode(bytes, start);
    if (text.indexOf('\0') >= 0) {
      throw new ChiefrayException(file + " is not a text file.", nextStep);
    }
    return tidied(file, text, nextStep);
  }

  private static String tidied(Path file, String text, String nextStep) {
    StringBuilder tidy = new StringBuilder(text.length());
    // DOS programs end with a control-Z, and joined files have a mark in the middle too.
    int end = text.length() - (text.endsWith("\u001A") ? 1 : 0);
    int returns = 0;
    int lineLength = 0;
    for (int i = 0; i < end; i++) {
      char next = text.charAt(i);
      if (next == '\r') {
        returns++;
        lineLength = 0;
      } else if (next == '\n') {
        tidy.append(next);
        returns = 0;
        lineLength = 0;
      } else if (next != '\uFEFF') {
        if (returns > 0) {
          tidy.append("\n".repeat(returns));
          returns = 0;
        }
        tidy.append(next);
        lineLength++;
      }
      if (lineLength > MAX_LINE_CHARACTERS) {
        throw new ChiefrayException(
            file + " has a line past the limit of " + MAX_LINE_CHARACTERS + " characters.",
            nextStep);
      }
    }
    return tidy.append("\n".repeat(returns)).toString();
  }

  private static byte[] bytes(Path file, String ifUnreadable, String ifLarge) {
    int limit = MAX_MEGABYTES * 1_000_000;
    try (InputStream in = Files.newInputStream(file)) {
      if (Files.size(file) <= limit) {
        byte[] bytes = in.readNBytes(limit + 1);
        if (bytes.length <= limit) {
          return bytes;
        }
      }
    } catch (IOException e) {
      throw new ChiefrayException(
          "Cannot read " + file + ": " + AtomicFiles.reason(e) + ".", ifUnreadable, e);
    }
    throw new ChiefrayException(
        file + " is larger than the limit of " + MAX_MEGABYTES + " MB.", ifLarge);
  }

  private static String decode(byte[] bytes, String start) {
    if (start.equals("fffe0000") || start.equals("0000feff")) {
      return new String(bytes, Charset.forName("UTF-32"));
    }
    if (start.startsWith("fffe") || start.startsWith("feff")) {
      return new String(bytes, StandardCharsets.UTF_16);
    }
    // Digits in UTF-16 with no mark have a zero in every other byte.
    int[] zeros = new int[2];
    for (int i = 0; i < bytes.length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > bytes.length / 4) {
      return new String(
          bytes, zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }
    // What is not UTF-8 is taken as Latin-1: code pages agree on digits, and labels stay distinct.
    CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (utf8.decode(in, out, true).isError()) {
      out.put((char) (in.get() & 0xFF));
    }
    return out.flip().toString();
  }
}
