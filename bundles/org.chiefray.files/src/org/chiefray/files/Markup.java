package org.chiefray.files;

/** Keeps text as text in XML, HTML and SVG. */
public final class Markup {
  private Markup() {}

  /** Safe between tags and inside either kind of quotes. */
  public static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&apos;");
  }
}
