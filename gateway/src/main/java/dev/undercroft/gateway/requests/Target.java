package dev.undercroft.gateway.requests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.undercroft.service.errors.ApiError;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A request's path and query in canonical form. The gateway authorises and forwards this same form,
 * so a service cannot read the path differently.
 *
 * @param query empty, or a question mark and what follows it
 */
public record Target(String path, String query) {
  private static final String GAMES = "/games";
  private static final HexFormat HEX = HexFormat.of().withUpperCase();
  private static final String PLAIN_IN_PATH = "-._~";
  private static final String PLAIN_IN_QUERY = "-._~&=+,:/@!$'()*";

  /** Dots alone, also between slashes that were encoded, or before a matrix parameter. */
  private static final Pattern TRAVERSAL = Pattern.compile("(^|[/\\\\])\\.\\.?($|[/\\\\;])");

  public static Target of(@Nullable String rawPath, @Nullable String rawQuery) {
    if (rawPath == null || !rawPath.startsWith("/")) {
      throw noSuchRoute();
    }
    return new Target(
        isCanonical(rawPath) ? rawPath : canonicalPath(rawPath),
        rawQuery == null || rawQuery.isEmpty() ? "" : "?" + canonicalQuery(rawQuery));
  }

  public static ApiError noSuchRoute() {
    return ApiError.of(404, "No such route.");
  }

  /** Whether a path with this text in it is refused, because it could lead out of its folder. */
  public static boolean isTraversal(String text) {
    return TRAVERSAL.matcher(text).find();
  }

  /** Whether the path is this one or lies below it. */
  private boolean under(String prefix) {
    return path.startsWith(prefix)
        && (path.length() == prefix.length() || path.charAt(prefix.length()) == '/');
  }

  /** The segment that follows the prefix, or "" where there is none. */
  public String segmentAfter(String prefix) {
    if (!under(prefix) || path.length() == prefix.length()) {
      return "";
    }
    int start = prefix.length() + 1;
    int end = path.indexOf('/', start);
    return path.substring(start, end < 0 ? path.length() : end);
  }

  /** The segment after {@code games}, or "" if the path is about no one game. */
  public String gameId() {
    int at = path.indexOf(GAMES + "/");
    return at < 0 ? "" : segmentAfter(path.substring(0, at + GAMES.length()));
  }

  public String uri() {
    return query.isEmpty() ? path : path + query;
  }

  private static boolean isCanonical(String path) {
    for (int i = 1; i < path.length(); i++) {
      char c = path.charAt(i);
      boolean slash = c == '/' && path.charAt(i - 1) != '/' && i < path.length() - 1;
      if (!slash && !isPlain(c, "-_")) {
        return false;
      }
    }
    return true;
  }

  private static String canonicalPath(String rawPath) {
    var path = new StringBuilder();
    for (String rawSegment : rawPath.split("/", -1)) {
      String segment = decode(rawSegment);
      if (isTraversal(segment)) {
        throw noSuchRoute();
      }
      if (!segment.isEmpty()) {
        path.append('/');
        for (byte b : segment.getBytes(ISO_8859_1)) {
          append(path, (char) (b & 0xFF), PLAIN_IN_PATH);
        }
      }
    }
    return path.isEmpty() ? "/" : path.toString();
  }

  private static String canonicalQuery(String rawQuery) {
    var query = new StringBuilder();
    for (int i = 0; i < rawQuery.length(); i++) {
      append(query, rawQuery.charAt(i), isEscape(rawQuery, i) ? "%" : PLAIN_IN_QUERY);
    }
    return query.toString();
  }

  /** One character for each byte. A percent sign that begins no escape stands for itself. */
  private static String decode(String segment) {
    var decoded = new StringBuilder();
    int at = 0;
    while (at < segment.length()) {
      boolean escape = isEscape(segment, at);
      decoded.append(
          escape ? (char) HexFormat.fromHexDigits(segment, at + 1, at + 3) : segment.charAt(at));
      at += escape ? 3 : 1;
    }
    return decoded.toString();
  }

  private static boolean isEscape(String text, int at) {
    return text.charAt(at) == '%'
        && at + 2 < text.length()
        && HexFormat.isHexDigit(text.charAt(at + 1))
        && HexFormat.isHexDigit(text.charAt(at + 2));
  }

  private static void append(StringBuilder out, char c, String plain) {
    if (isPlain(c, plain)) {
      out.append(c);
    } else {
      out.append('%').append(HEX.toHexDigits((byte) c));
    }
  }

  private static boolean isPlain(char c, String punctuation) {
    return (c < 128 && Character.isLetterOrDigit(c)) || punctuation.indexOf(c) >= 0;
  }
}
