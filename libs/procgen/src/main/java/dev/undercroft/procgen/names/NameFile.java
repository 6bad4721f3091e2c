package dev.undercroft.procgen.names;

import dev.undercroft.engine.BadInput;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PrimitiveIterator;
import org.jspecify.annotations.Nullable;

/** Reads the sets of one libtcod name file. */
final class NameFile {
  private static final String RULES = "rules";
  private static final String ILLEGAL = "illegal";
  private static final List<String> PROPERTIES =
      List.of(
          "syllablesPre",
          "syllablesStart",
          "syllablesMiddle",
          "syllablesEnd",
          "syllablesPost",
          "phonemesVocals",
          "phonemesConsonants",
          ILLEGAL,
          RULES);

  /** The wildcard of each of the first properties. */
  private static final String WILDCARDS = "Psmepvc";

  private final Lexer lexer;

  private NameFile(Lexer lexer) {
    this.lexer = lexer;
  }

  static List<NameSet> parse(String file, String text) {
    var lexer = new Lexer(file, text);
    List<NameSet> sets = new ArrayList<>();
    for (Lexer.Token token = lexer.next(); token.kind() != Lexer.Kind.END; token = lexer.next()) {
      if (token.kind() != Lexer.Kind.WORD || !token.text().equalsIgnoreCase("name")) {
        throw lexer.fault(token.line(), "expected the word name, but found " + token.described());
      }
      sets.add(new NameFile(lexer).readSet());
    }
    if (sets.isEmpty()) {
      throw new BadInput(file + " holds no name set");
    }
    return sets;
  }

  private NameSet readSet() {
    Lexer.Token name = string("the set's name");
    sign("{");
    Map<String, Lexer.Token> values = new HashMap<>();
    List<Lexer.Token> unknown = new ArrayList<>();
    for (Lexer.Token key = lexer.next(); !key.is(Lexer.Kind.SIGN, "}"); key = lexer.next()) {
      Optional<String> property = property(key);
      sign("=");
      Lexer.Token value = string("the value of " + property.orElse(key.described()));
      if (property.isPresent()) {
        values.put(property.get(), value);
      } else {
        unknown.add(key);
      }
    }
    if (!unknown.isEmpty()) {
      // Other programs add properties of their own, which must not spoil the file's other sets.
      return NameSet.refused(name.text(), unknownProperty(unknown.get(0)));
    }
    Map<Character, List<String>> lists = new HashMap<>();
    for (int i = 0; i < WILDCARDS.length(); i++) {
      lists.put(WILDCARDS.charAt(i), syllables(values.get(PROPERTIES.get(i))));
    }
    return new NameSet(
        name.text(), lists, syllables(values.get(ILLEGAL)), rules(name, values.get(RULES)));
  }

  private Optional<String> property(Lexer.Token key) {
    if (key.kind() != Lexer.Kind.WORD) {
      throw lexer.fault(key.line(), "expected a property or }, but found " + key.described());
    }
    return PROPERTIES.stream().filter(key.text()::equalsIgnoreCase).findFirst();
  }

  private BadInput unknownProperty(Lexer.Token key) {
    return lexer.fault(
        key.line(),
        "unknown property " + key.described() + "; there are " + String.join(", ", PROPERTIES));
  }

  private List<Rule> rules(Lexer.Token name, Lexer.@Nullable Token value) {
    List<String> written = value == null ? List.of() : split(value.text(), true);
    if (value == null || written.isEmpty()) {
      throw lexer.fault(name.line(), "the set " + name.described() + " has no rules");
    }
    try {
      return written.stream().map(Rule::parse).toList();
    } catch (BadInput e) {
      throw lexer.fault(value.line(), String.valueOf(e.getMessage()));
    }
  }

  private static List<String> syllables(Lexer.@Nullable Token value) {
    return value == null ? List.of() : split(value.text(), false);
  }

  /** Rules keep their signs and escapes, for {@link Rule} to read. */
  private static List<String> split(String list, boolean rules) {
    List<String> tokens = new ArrayList<>();
    var token = new StringBuilder();
    PrimitiveIterator.OfInt symbols = list.codePoints().iterator();
    while (symbols.hasNext()) {
      int symbol = symbols.nextInt();
      if (symbol == '/' && symbols.hasNext()) {
        token.append(rules ? "/" : "").appendCodePoint(symbols.nextInt());
      } else if (symbol == '_') {
        token.append(rules ? '_' : ' ');
      } else if (Rule.spells(symbol) || (rules && "$%?0123456789".indexOf(symbol) >= 0)) {
        token.appendCodePoint(symbol);
      } else {
        tokens.add(token.toString());
        token.setLength(0);
      }
    }
    tokens.add(token.toString());
    return tokens.stream().filter(found -> !found.isEmpty()).toList();
  }

  private Lexer.Token string(String what) {
    Lexer.Token token = lexer.next();
    if (token.kind() != Lexer.Kind.STRING) {
      throw lexer.fault(
          token.line(), "expected " + what + " in double quotes, but found " + token.described());
    }
    return token;
  }

  private void sign(String sign) {
    Lexer.Token token = lexer.next();
    if (!token.is(Lexer.Kind.SIGN, sign)) {
      throw lexer.fault(token.line(), "expected " + sign + ", but found " + token.described());
    }
  }
}
