package dev.undercroft.cli.report;

import dev.undercroft.views.wire.AgentText;
import java.util.Locale;

/** Keeps text as text in each format. */
final class Markup {
  private Markup() {}

  /** For HTML and SVG, in an element or a quoted attribute. */
  static String html(String text) {
    return printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  static String csv(String text) {
    String cell = AgentText.neverAFormula(printable(text));
    return cell.matches("[\\w .:@/-]*") ? cell : '"' + cell.replace("\"", "\"\"") + '"';
  }

  static String latex(String text) {
    var out = new StringBuilder();
    for (int character :
        printable(text).replaceAll("\\s", " ").replaceAll("-(?=-)", "-\0").codePoints().toArray()) {
      out.append(
          switch (character) {
            case '\\' -> "\\textbackslash{}";
            case '^' -> "\\textasciicircum{}";
            case '~' -> "\\textasciitilde{}";
            case '<' -> "\\textless{}";
            case '>' -> "\\textgreater{}";
            case '|' -> "\\textbar{}";
            case '−' -> "$-$";
            // Two hyphens would become a dash.
            case '\0' -> "{}";
            case '{', '}', '$', '&', '#', '_', '%' -> "\\" + Character.toString(character);
            default -> Character.toString(character);
          });
    }
    // After the end of a row, these would be read as its options.
    return out.toString().matches(" *[\\[*].*") ? "{}" + out : out.toString();
  }

  /** The start and the end of a long text, since names often differ only at the end. */
  static String shortened(String text, int most) {
    return text.length() <= most
        ? text
        : text.substring(0, most / 2) + "…" + text.substring(text.length() - most / 2);
  }

  static String counted(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }

  /** Without what XML forbids, or what would reorder the text around it. */
  private static String printable(String text) {
    return text.replaceAll(
        "[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF\\u202A-\\u202E\\u2066-\\u2069&&[^\\t\\r\\n]]", "\uFFFD");
  }
}
