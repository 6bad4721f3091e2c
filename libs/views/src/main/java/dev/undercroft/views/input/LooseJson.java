package dev.undercroft.views.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One JSON value as models write it. It mends what Jackson's lenient mode does not take: curly or
 * escaped quotes, doubled braces, and values with no quotes.
 *
 * @param end where the value ends in the text
 */
record LooseJson(JsonNode value, int end) {
  private static final int MAX_NESTING = 20;
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?s)(?<skip>\\s++|\\\\(?=[{}])|//[^\\n]*+|#[^\\n]*+|/\\*(?:[^*]++|\\*(?!/))*+\\*/)"
              + "|(?<mark>[\\[\\]{},:])"
              + "|(?<string>\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]++|\\\\.)*+')"
              + "|(?:[“”]|\\\\\")(?<odd>[^“”\"\\\\]*+)(?:[“”]|\\\\\")");
  private static final Pattern BARE_KEY = Pattern.compile("\\w++");
  private static final Pattern BARE_VALUE =
      Pattern.compile("(?:[^\\[\\]{},\"\\n/]++|(?<=:\\d{1,4}),(?=\\d))++");
  private static final Pattern LITERAL = Pattern.compile("-?\\d{1,9}|true|false|null");
  private static final ObjectMapper LENIENT =
      new ObjectMapper(
          JsonFactory.builder()
              .enable(
                  JsonReadFeature.ALLOW_SINGLE_QUOTES,
                  JsonReadFeature.ALLOW_TRAILING_COMMA,
                  JsonReadFeature.ALLOW_BACKSLASH_ESCAPING_ANY_CHARACTER,
                  JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
              .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
              .streamReadConstraints(
                  StreamReadConstraints.builder().maxNestingDepth(MAX_NESTING).build())
              .build());

  /** The object or list that opens at that place. */
  static LooseJson at(String text, int from) throws Unreadable {
    StringBuilder json = new StringBuilder();
    // The brackets that are open. A brace that only doubles the one before is a space.
    StringBuilder open = new StringBuilder();
    Matcher token = TOKEN.matcher(text).useTransparentBounds(true);
    int at = from;
    do {
      if (token.usePattern(TOKEN).region(at, text.length()).lookingAt()) {
        if (token.group("mark") != null) {
          mark(text.charAt(at), open, json);
        } else if (token.group("skip") == null) {
          json.append(token.group("odd") == null ? token.group() : quoted(token.group("odd")));
        }
      } else if (last(open) != '[' && last(json) != ':') {
        json.append(quoted(bare(token.usePattern(BARE_KEY))));
      } else {
        String value = bare(token.usePattern(BARE_VALUE)).replaceFirst("^None$", "null");
        json.append(LITERAL.matcher(value).matches() ? value : quoted(value));
      }
      at = token.end();
    } while (!open.isEmpty());
    try {
      return new LooseJson(LENIENT.readTree(json.toString()), at);
    } catch (JsonProcessingException broken) {
      throw malformed();
    }
  }

  private static void mark(char mark, StringBuilder open, StringBuilder json) {
    boolean doubled = false;
    if (mark == '{' || mark == '[') {
      doubled = mark == '{' && last(json) == '{';
      open.append(doubled ? ' ' : mark);
    } else if (mark == '}' || mark == ']') {
      doubled = last(open) == ' ';
      open.setLength(open.length() - 1);
    }
    if (!doubled) {
      json.append(mark);
    }
  }

  private static String bare(Matcher word) throws Unreadable {
    if (!word.lookingAt()) {
      throw malformed();
    }
    return word.group().strip();
  }

  private static char last(StringBuilder text) {
    return text.isEmpty() ? 0 : text.charAt(text.length() - 1);
  }

  private static String quoted(String text) {
    return TextNode.valueOf(text).toString();
  }

  private static Unreadable malformed() {
    return new Unreadable("the reply's JSON is cut off or malformed");
  }
}
