package org.chiefray.files;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Tidies text that was typed, pasted or saved by a spreadsheet. */
public final class Characters {
  private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
  private static final int MAX_SHOWN = 60;

  private Characters() {}

  /** Without invisible marks or outer spaces; full-width digits and odd spaces become plain. */
  static String plain(String text) {
    if (text.chars().allMatch(c -> c < 128)) {
      return text.strip();
    }
    StringBuilder plain = new StringBuilder();
    for (char c : INVISIBLE.matcher(text).replaceAll("").toCharArray()) {
      boolean fullWidth = c >= '\uFF01' && c <= '\uFF5E';
      plain.append(Character.isSpaceChar(c) ? ' ' : fullWidth ? (char) (c - '\uFF01' + '!') : c);
    }
    return Normalizer.normalize(plain, Normalizer.Form.NFC).strip();
  }

  /** In quotes for a message: short, and with nothing that a terminal would act on. */
  public static String quoted(String text) {
    String shown = text.length() > MAX_SHOWN ? text.substring(0, MAX_SHOWN) + "..." : text;
    return "\"" + shown.replaceAll("\\p{Cc}", " ") + "\"";
  }
}
