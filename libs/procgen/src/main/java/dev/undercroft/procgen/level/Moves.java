package dev.undercroft.procgen.level;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Direction;
import dev.undercroft.procgen.text.Quoted;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Actions written as text: {@code lurd} in either case, {@code qezc} for the diagonals, {@code .}
 * to wait, {@code ,} to pick up, {@code >} to enter, and others in words, as {@code [use ration]}.
 */
public final class Moves {
  private static final int MOST_CHARACTERS = 1_000_000;
  private static final String STEPS = "udrleqcz";
  private static final Pattern BLANKS_OUTSIDE_BRACKETS = Pattern.compile("(\\[[^\\]\\[]*+])|\\s+");
  private static final Pattern WORDS =
      Pattern.compile("(use|equip|drop|attack|shoot)\\s+([a-z][a-z0-9-]*)(?:\\s+([1-9]\\d{0,2}))?");

  private Moves() {}

  public static List<Action> parse(String moves) {
    String packed = BLANKS_OUTSIDE_BRACKETS.matcher(moves).replaceAll("$1");
    String text = RunLengths.expand(packed.toLowerCase(Locale.ROOT), MOST_CHARACTERS);
    List<Action> actions = new ArrayList<>();
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) == '[') {
        int end = text.indexOf(']', at);
        actions.add(inWords(text.substring(at + 1, end).strip()));
        at = end;
      } else {
        actions.add(ofLetter(text.charAt(at), actions.size() + 1));
      }
    }
    return actions;
  }

  private static Action ofLetter(char letter, int number) {
    if (STEPS.indexOf(letter) >= 0) {
      return new Action.Move(Direction.ALL.get(STEPS.indexOf(letter)));
    }
    return switch (letter) {
      case '.' -> Action.WAIT;
      case ',' -> Action.PICKUP;
      case '>' -> Action.ENTER_PORTAL;
      default ->
          throw new BadInput(
              "move "
                  + number
                  + " is "
                  + Quoted.of(String.valueOf(letter))
                  + "; the moves are l u r d, q e z c for diagonals, . , > and [words]");
    };
  }

  private static Action inWords(String text) {
    Matcher words = WORDS.matcher(text);
    if (!words.matches() || words.group(1).equals("shoot") != (words.group(3) != null)) {
      throw new BadInput(
          "unknown move "
              + Quoted.of(text)
              + "; write [use ITEM], [equip ITEM], [drop ITEM], [attack DIRECTION] or [shoot DIRECTION DISTANCE]");
    }
    String object = words.group(2);
    return switch (words.group(1)) {
      case "use" -> new Action.Use(object);
      case "equip" -> new Action.Equip(object);
      case "drop" -> new Action.Drop(object);
      case "attack" -> new Action.Attack(direction(object));
      default -> new Action.RangedAttack(direction(object), Integer.parseInt(words.group(3)));
    };
  }

  private static Direction direction(String word) {
    return Direction.ALL.stream()
        .filter(way -> way.word().equals(word))
        .findFirst()
        .orElseThrow(() -> new BadInput("unknown direction " + Quoted.of(word)));
  }
}
