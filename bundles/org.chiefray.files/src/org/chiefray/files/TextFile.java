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
final class TextFile {
  static final int MAX_MEGABYTES = 128;

  private static final String SAVE_AS_CSV = "Save it as CSV in UTF-8.";

  private TextFile() {}

  /** The text, with no byte-order mark, and with each line ended by a line feed. */
  static String read(Path file) {
    byte[] bytes = bytes(file);
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    if (start.equals("504b0304") || start.equals("d0cf11e0")) {
      throw new ChiefrayException(file + " is a workbook or an archive, not text.", SAVE_AS_CSV);
    }
    String text = decode(bytes, start);
    if (text.indexOf('\0') >= 0) {
      throw new ChiefrayException(file + " is not a text file.", SAVE_AS_CSV);
    }
    // Joined files have a mark in the middle too, and DOS programs end with a control-Z.
    return text.replaceAll("\uFEFF|\u001A\\z", "").replaceAll("\r+\n|\r", "\n");
  }

  private static byte[] bytes(Path file) {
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
          "Cannot read " + file + ": " + AtomicFiles.reason(e) + ".",
          "Give the path of a CSV file.",
          e);
    }
    throw new ChiefrayException(
        file + " is larger than the limit of " + MAX_MEGABYTES + " MB.", "Use fewer points.");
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
