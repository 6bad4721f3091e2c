package dev.undercroft.views.input;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Track;
import dev.undercroft.views.affordances.Affordances;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** The keyboard: arrows, the number pad, vi keys and WASD, as browsers name them, in any case. */
public final class Keys {
  private static final Map<String, String> MEANINGS = table();

  private Keys() {}

  /** Each key, and the id of the choice or the name of the action that it stands for. */
  public static Map<String, String> meanings() {
    return MEANINGS;
  }

  /** Without the keys for macros that the track lacks. */
  public static Map<String, String> meanings(Track track) {
    Set<String> lacking =
        switch (track) {
          case GUIDED -> Set.of();
          case PLAIN -> Set.of("fight");
          case BARE -> Set.of("descend", "ascend", "explore", "fight", "rest");
        };
    Map<String, String> keys = new LinkedHashMap<>(MEANINGS);
    keys.values().removeAll(lacking);
    return Collections.unmodifiableMap(keys);
  }

  static Choice read(String key, Supplier<Affordances> affordances) throws Unreadable {
    String meaning = MEANINGS.get(key.equals(" ") ? "space" : key.strip().toLowerCase(Locale.ROOT));
    if (meaning == null) {
      throw new Unreadable("that key does nothing; the metadata lists the keys");
    }
    for (Direction way : Direction.ALL) {
      if (meaning.equals("move:" + way.word())) {
        return Choice.of(new Action.Move(way));
      }
    }
    return switch (meaning) {
      case "wait" -> Choice.of(Action.WAIT);
      case "pickup" -> Choice.of(Action.PICKUP);
      case "enter_portal" -> Choice.of(Action.ENTER_PORTAL);
      default -> offered(meaning, affordances.get());
    };
  }

  private static Choice offered(String id, Affordances now) throws Unreadable {
    return Choice.of(
        now.find(id)
            .or(() -> id.equals("descend") ? now.find("portal") : Optional.empty())
            .orElseThrow(() -> new Unreadable("you cannot " + id + " now: " + now.whyNot(id))));
  }

  private static Map<String, String> table() {
    Map<String, String> keys = new LinkedHashMap<>();
    String rows =
        """
    move:north arrowup up k w 8
    move:south arrowdown down j s 2
    move:east arrowright right l d 6
    move:west arrowleft left h a 4
    move:northeast pageup u e 9
    move:northwest home y q 7
    move:southeast pagedown n c 3
    move:southwest end b z 1
    wait . space 5
    pickup g ,
    enter_portal enter
    descend >
    ascend <
    explore o x
    fight f tab
    rest r
    """;
    rows.lines()
        .map(row -> List.of(row.split(" ", -1)))
        .forEach(row -> row.stream().skip(1).forEach(key -> keys.put(key, row.get(0))));
    return Collections.unmodifiableMap(keys);
  }
}
