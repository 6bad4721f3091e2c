package dev.undercroft.procgen.names;

import dev.undercroft.engine.BadInput;
import dev.undercroft.procgen.text.Quoted;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A recipe for a name, such as {@code %10$s$35m$e_$p}.
 *
 * @param percent how often it is accepted once picked
 */
record Rule(int percent, List<Piece> pieces) {
  private static final int MOST_CHARACTERS = 1000;
  private static final Pattern ACCEPTANCE = Pattern.compile("%(\\d{0,9})");
  private static final Pattern PIECE =
      Pattern.compile("\\$(\\d{0,9})(.?)|/(.)|(.)", Pattern.DOTALL);

  sealed interface Piece {}

  record Letters(String text) implements Piece {}

  record Wildcard(char list, int percent) implements Piece {}

  static Rule parse(String rule) {
    if (rule.length() > MOST_CHARACTERS) {
      throw new BadInput("a rule is at most " + MOST_CHARACTERS + " characters long");
    }
    Matcher acceptance = ACCEPTANCE.matcher(rule);
    boolean rare = acceptance.lookingAt();
    List<Piece> pieces = new ArrayList<>();
    Matcher piece = PIECE.matcher(rule.substring(rare ? acceptance.end() : 0));
    while (piece.find()) {
      if (piece.group(2) != null) {
        pieces.add(wildcard(rule, piece.group(1), piece.group(2)));
      } else if (piece.group(3) != null) {
        pieces.add(new Letters(piece.group(3)));
      } else if (piece.group().equals("_") || spells(piece.group().codePointAt(0))) {
        pieces.add(new Letters(piece.group().replace('_', ' ')));
      }
    }
    return new Rule(rare ? percent(acceptance.group(1)) : 100, List.copyOf(pieces));
  }

  /** Whether a character stands for itself. Accents may be characters of their own. */
  static boolean spells(int symbol) {
    int type = Character.getType(symbol);
    return Character.isLetter(symbol)
        || symbol == '\''
        || symbol == '-'
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK;
  }

  private static Wildcard wildcard(String rule, String digits, String list) {
    if (list.isEmpty() || !"Psmepvc?".contains(list)) {
      throw new BadInput(
          "the rule "
              + Quoted.of(rule)
              + " has the unknown wildcard "
              + Quoted.of("$" + list)
              + "; there are $P $s $m $e $p $v $c $?");
    }
    return new Wildcard(list.charAt(0), percent(digits));
  }

  private static int percent(String digits) {
    return digits.isEmpty() ? 100 : Math.min(100, Integer.parseInt(digits));
  }
}
