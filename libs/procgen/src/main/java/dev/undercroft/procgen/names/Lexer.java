package dev.undercroft.procgen.names;

import dev.undercroft.engine.BadInput;
import dev.undercroft.procgen.text.Quoted;
import dev.undercroft.procgen.text.Texts;

/** Cuts a name file into words, strings and signs, and drops its comments. */
final class Lexer {
  enum Kind {
    WORD,
    STRING,
    SIGN,
    END
  }

  record Token(Kind kind, String text, int line) {
    boolean is(Kind wanted, String spelling) {
      return kind == wanted && text.equals(spelling);
    }

    String described() {
      return kind == Kind.END ? "the end of the file" : Quoted.of(text);
    }
  }

  private final String file;
  private final String text;
  private int at;
  private int line = 1;

  Lexer(String file, String text) {
    this.file = file;
    this.text = String.join("\n", Texts.lines(text));
  }

  BadInput fault(int where, String cause) {
    return new BadInput(file + ", line " + where + ": " + cause);
  }

  /** Strings that stand side by side come as one. */
  Token next() {
    skipBlanks();
    int first = line;
    if (at == text.length()) {
      return new Token(Kind.END, "", first);
    }
    if (ahead("\"")) {
      var joined = new StringBuilder();
      for (; ahead("\""); skipBlanks()) {
        readString(joined);
      }
      return new Token(Kind.STRING, joined.toString(), first);
    }
    int from = at;
    while (at < text.length() && Character.isLetterOrDigit(text.charAt(at))) {
      at++;
    }
    return at > from
        ? new Token(Kind.WORD, text.substring(from, at), first)
        : new Token(Kind.SIGN, String.valueOf(take()), first);
  }

  private void skipBlanks() {
    while (at < text.length()) {
      if (ahead("//")) {
        while (at < text.length() && !ahead("\n")) {
          at++;
        }
      } else if (ahead("/*")) {
        skipComment();
      } else if (Character.isWhitespace(text.charAt(at))) {
        take();
      } else {
        return;
      }
    }
  }

  private void skipComment() {
    int first = line;
    int depth = 0;
    do {
      if (at == text.length()) {
        throw fault(first, "this comment is never closed");
      } else if (ahead("/*") || ahead("*/")) {
        depth += ahead("/*") ? 1 : -1;
        at += 2;
      } else {
        take();
      }
    } while (depth > 0);
  }

  private void readString(StringBuilder into) {
    at++;
    for (char next = inString(); next != '"'; next = inString()) {
      into.append(next == '\\' ? escaped() : next);
    }
  }

  private char inString() {
    if (at == text.length() || ahead("\n")) {
      throw fault(line, "this string is never closed");
    }
    return take();
  }

  private char escaped() {
    char letter = inString();
    int simple = "ntrabfv\\\"'?".indexOf(letter);
    if (simple >= 0) {
      return "\n\t\r\007\b\f\013\\\"'?".charAt(simple);
    }
    int radix = letter == 'x' ? 16 : 8;
    int from = letter == 'x' ? at : --at;
    while (at < Math.min(text.length(), from + (radix == 16 ? 2 : 3))
        && Character.digit(text.charAt(at), radix) >= 0) {
      at++;
    }
    if (at == from) {
      throw fault(line, "unknown escape " + Quoted.of("\\" + letter));
    }
    return (char) Integer.parseInt(text, from, at, radix);
  }

  private boolean ahead(String start) {
    return text.startsWith(start, at);
  }

  private char take() {
    line += ahead("\n") ? 1 : 0;
    return text.charAt(at++);
  }
}
