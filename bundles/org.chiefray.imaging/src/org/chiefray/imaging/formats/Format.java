package org.chiefray.imaging.formats;

import java.io.IOException;
import java.util.Map;
import java.util.regex.Pattern;

/** The formats that are read. A file's first bytes tell which it is, whatever its name. */
enum Format {
  PNG("\\x89PNG\r\n\\x1A\n"),
  TIFF("II[*+]\\x00|MM\\x00[*+]"),
  PNM("P[1-6][\\s#]"),
  JPEG("\\xFF\\xD8\\xFF"),
  BMP("BM.{12}[\\x0C-\\x7C]\\x00");

  private static final int SIGNATURE_BYTES = 16;
  private static final Map<String, String> OTHER_KINDS =
      Map.of(
          "GIF8", "a GIF image",
          "%PDF", "a PDF document",
          "RIFF....WEBP", "a WebP image",
          "....ftyp", "a HEIC, AVIF, camera raw or video file",
          "....jP  |\\xFF\\x4F\\xFF\\x51", "a JPEG 2000 image",
          "\\xFF\\x0A|....JXL ", "a JPEG XL image",
          "8BPS", "a Photoshop document",
          "P7\\s", "a PAM image",
          "P[Ff]\\s|v/1\\x01", "a floating-point image");

  private final String signature;

  Format(String signature) {
    this.signature = signature;
  }

  /** Leaves the input at its start. */
  static Format of(FileInput in) throws IOException {
    if (in.length() == 0) {
      throw ImageFault.damaged("it is empty");
    }
    String start = in.readText((int) Math.min(SIGNATURE_BYTES, in.length()));
    in.seek(0);
    for (Format format : values()) {
      if (begins(start, format.signature)) {
        return format;
      }
    }
    for (Map.Entry<String, String> kind : OTHER_KINDS.entrySet()) {
      if (begins(start, kind.getKey())) {
        throw ImageFault.unsupported(kind.getValue());
      }
    }
    throw new ImageFault(
        "is not a PNG, TIFF, PNM, JPEG or BMP image", "Save it again in one of those formats.");
  }

  private static boolean begins(String start, String signature) {
    return Pattern.compile(signature, Pattern.DOTALL).matcher(start).lookingAt();
  }
}
