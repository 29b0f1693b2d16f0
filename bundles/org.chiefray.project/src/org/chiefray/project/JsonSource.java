package org.chiefray.project;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chiefray.api.ChiefrayException;
import org.chiefray.files.AtomicFiles;

/** A JSON file that people may have edited, which can tell the line of each value. */
record JsonSource(Path file, String text) {
  private static final int MAX_MEGABYTES = 64;
  private static final Pattern CONFLICT =
      Pattern.compile("^(<{7}|={7}|>{7}|\\|{7})", Pattern.MULTILINE);
  // Comments stay errors, because the next save would drop them.
  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  /** The top-level object of a file whose format number is at most {@code newestFormat}. */
  static Field read(Path file, int newestFormat) {
    Field root = new JsonSource(file, textOf(file)).parse();
    Field format = root.get("format");
    if (format.whole() > newestFormat) {
      throw new ChiefrayException(
          file
              + " has format "
              + format.whole()
              + ", and this Chiefray reads up to format "
              + newestFormat
              + ".",
          "Open it with a newer Chiefray.");
    }
    if (format.whole() < 1) {
      throw format.wrong("1 or more");
    }
    return root;
  }

  /** The text of a file in any Unicode encoding, with plain line ends. */
  static String textOf(Path file) {
    return decode(file, bytes(file));
  }

  private static byte[] bytes(Path file) {
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        throw new ChiefrayException(file + " is not a file.", "Give the path of a JSON file.");
      }
      if (Files.size(file) > MAX_MEGABYTES * 1_000_000L) {
        throw new ChiefrayException(
            file + " is larger than the limit of " + MAX_MEGABYTES + " MB.",
            "Check that it is the right file.");
      }
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new ChiefrayException(
          "Cannot read " + file + ": " + AtomicFiles.reason(e) + ".", "Check the path.", e);
    }
  }

  /** A code page is refused, not guessed: a wrong guess would be saved into names and paths. */
  private static String decode(Path file, byte[] bytes) {
    Charset charset = charset(HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length)));
    CharBuffer out = CharBuffer.allocate(bytes.length);
    boolean broken = charset.newDecoder().decode(ByteBuffer.wrap(bytes), out, true).isError();
    String text =
        out.flip()
            .toString()
            .replaceAll("\\A\uFEFF+|\u001A\\z", "")
            .replaceAll("(?<!\r)\r++\n|\r", "\n");
    if (broken) {
      throw new ChiefrayException(
          file + ", line " + lineAt(text, text.length()) + ": the text is not " + charset + ".",
          "Save the file as UTF-8.");
    }
    return text;
  }

  /** JSON starts with a mark or with ASCII, so its zero bytes tell the encoding. */
  private static Charset charset(String start) {
    if (start.matches("fffe0000|..000000")) {
      return Charset.forName("UTF-32LE");
    }
    if (start.startsWith("0000")) {
      return Charset.forName("UTF-32BE");
    }
    if (start.matches("(fffe|..00).*")) {
      return StandardCharsets.UTF_16LE;
    }
    return start.matches("(feff|00).*") ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
  }

  Field parse() {
    Matcher conflict = CONFLICT.matcher(text);
    if (conflict.find()) {
      throw new ChiefrayException(
          file + ", line " + lineAt(text, conflict.start()) + ": a git conflict is not resolved.",
          "Keep the lines that you want, and remove the markers.");
    }
    try {
      return new Field(this, JsonPointer.empty(), MAPPER.readTree(text));
    } catch (JsonProcessingException e) {
      int line = Optional.ofNullable(e.getLocation()).map(JsonLocation::getLineNr).orElse(1);
      // Jackson goes on to name its own classes and switches.
      String reason =
          e.getOriginalMessage()
              .replaceFirst("(?s)(: | \\((?:start|for|bound|of type)|\n).*", "")
              .replaceAll(" \\(code [^)]*\\)+", ")");
      throw new ChiefrayException(
          file
              + ", line "
              + line
              + ": this is not valid JSON. "
              + Names.printable(reason.replace("'))", "')"))
              + ".",
          "Check the commas, quotes and brackets there; JSON has no comments.",
          e);
    }
  }

  /** The line of a value or, if it is missing, of the object that lacks it. */
  int lineOf(JsonPointer pointer) {
    try (JsonParser parser = MAPPER.createParser(text)) {
      while (parser.nextToken() != null) {
        if (parser.getParsingContext().pathAsPointer().equals(pointer)) {
          return parser.currentTokenLocation().getLineNr();
        }
      }
    } catch (IOException e) {
      throw new IllegalStateException("The text has been parsed before", e);
    }
    return pointer.matches() ? 1 : lineOf(pointer.head());
  }

  private static long lineAt(String text, int offset) {
    return 1 + text.chars().limit(offset).filter(c -> c == '\n').count();
  }
}
