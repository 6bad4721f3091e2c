package dev.undercroft.leaderboard.export;

import jakarta.ws.rs.core.Response;

/** A two-part SVG badge for a README. */
public final class Badge {
  public static final String MEDIA_TYPE = "image/svg+xml";

  private static final int MAX_CHARACTERS = 60;
  private static final int PADDING = 6;
  private static final String SVG =
      """
      <svg xmlns="http://www.w3.org/2000/svg" width="%1$s" height="20" role="img">
      <title>%2$s: %3$s</title>
      <clipPath id="edge"><rect width="%1$s" height="20" rx="3"/></clipPath>
      <g clip-path="url(#edge)">
      <rect width="%1$s" height="20" fill="%4$s"/><rect width="%5$s" height="20" fill="#3a3542"/>
      </g>
      <g fill="#fff" font-family="DejaVu Sans Mono,Menlo,Consolas,monospace" font-size="11">
      %6$s%7$s
      </g>
      </svg>
      """;

  private Badge() {}

  /** A highlighted message is shown in colour, any other in grey. */
  public static Response answer(String label, String message, boolean highlighted) {
    return Response.ok(svg(label, message, highlighted), MEDIA_TYPE + "; charset=utf-8")
        .header("Cache-Control", "public, max-age=300")
        .build();
  }

  static String svg(String wholeLabel, String message, boolean highlighted) {
    String label = shortened(wholeLabel);
    int divide = width(label) + 2 * PADDING;
    return SVG.formatted(
        divide + width(message) + 2 * PADDING,
        escaped(label),
        escaped(message),
        highlighted ? "#9a5410" : "#6b6675",
        divide,
        text(label, PADDING),
        text(message, divide + PADDING));
  }

  private static String text(String text, int x) {
    return "<text x=\"%s\" y=\"14\" textLength=\"%s\">%s</text>"
        .formatted(x, width(text), escaped(text));
  }

  /** In a monospaced font, where East Asian scripts and emoji take two cells. */
  private static int width(String text) {
    int cells = text.codePoints().map(c -> c >= 0x2E80 ? 2 : 1).sum();
    return (int) Math.ceil(cells * 6.6);
  }

  private static String shortened(String text) {
    return text.codePointCount(0, text.length()) <= MAX_CHARACTERS
        ? text
        : text.substring(0, text.offsetByCodePoints(0, MAX_CHARACTERS - 1)) + "…";
  }

  private static String escaped(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;");
  }
}
