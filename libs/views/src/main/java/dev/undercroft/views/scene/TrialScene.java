package dev.undercroft.views.scene;

import static java.util.stream.Collectors.joining;

import dev.undercroft.engine.Brief;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Outcome;
import dev.undercroft.engine.PlayerState;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.SeenItem;
import dev.undercroft.engine.SeenMonster;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Terrain;
import dev.undercroft.engine.kinds.Trait;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A trial's scene as text. It must be enough for exact reasoning, so the whole known map is drawn
 * with rulers, and every thing is listed with its tile.
 */
final class TrialScene {
  private final Knowledge known;
  private final PlayerState player;
  private final List<String> lines = new ArrayList<>();

  private TrialScene(Knowledge known) {
    this.known = known;
    this.player = known.player();
  }

  static String write(Knowledge known, Brief brief, List<String> messages) {
    TrialScene text = new TrialScene(known);
    text.lines.add("Trial: " + brief.family() + ", level " + brief.level());
    text.lines.addAll(TrialText.brief(known));
    text.status();
    text.map(new KnownMap(known, known.width(), known.height()));
    text.monsters();
    text.things();
    text.lines.addAll(TrialText.facts(known));
    text.news(messages);
    return String.join("\n", text.lines) + "\n";
  }

  /** A player with 1 hp at most is in a trial where hit points play no part. */
  private void status() {
    lines.add(
        "Turn "
            + known.turn()
            + " of "
            + known.turnCap()
            + ". You are at "
            + tile(player.x(), player.y())
            + (player.maxHp() > 1 ? ", hp " + player.hp() + "/" + player.maxHp() : "")
            + (player.food() >= 0 ? ", food " + player.food() : "")
            + ".");
    if (!known.pack().isEmpty()) {
      lines.add("Pack: " + known.pack().stream().map(SeenItem::name).collect(joining(", ")));
    }
  }

  /** Tiles are set apart by spaces, since a tokenizer joins a run of them and loses count. */
  private void map(KnownMap map) {
    Knowledge.Box box = map.box();
    StringBuilder tens = new StringBuilder("  ");
    StringBuilder units = new StringBuilder(" x");
    for (int x = box.left(); x <= box.right(); x++) {
      tens.append(' ').append(x < 10 ? " " : Integer.toString(x / 10));
      units.append(' ').append(x % 10);
    }
    if (box.right() >= 10) {
      lines.add(tens.toString());
    }
    lines.add(units.toString());
    for (int y = box.top(); y <= box.bottom(); y++) {
      StringBuilder row = new StringBuilder(y < 10 ? " " : "").append(y);
      map.rows()
          .get(y - box.top())
          .chars()
          .forEach(glyph -> row.append(' ').append(glyph == ' ' ? '?' : (char) glyph));
      lines.add(row.toString());
    }
    List<String> legend = new ArrayList<>();
    map.legend().forEach((glyph, names) -> legend.add(glyph + " " + String.join("/", names)));
    if (map.rows().stream().anyMatch(row -> row.contains(" "))) {
      legend.add("? not seen yet");
    }
    lines.add("Legend: " + String.join(", ", legend));
  }

  /** In the order that they act. Guards are told of with their rounds. */
  private void monsters() {
    known.monsters().stream()
        .filter(monster -> !monster.kind().has(Trait.PATROLS))
        .sorted(Comparator.comparingInt(SeenMonster::id))
        .forEach(
            monster ->
                lines.add(
                    "Monster "
                        + monster.id()
                        + ": "
                        + monster.name()
                        + " at "
                        + tile(monster.x(), monster.y())
                        + ", hp "
                        + monster.hp()));
  }

  /** Lists what another thing may hide on the map, too. */
  private void things() {
    Map<String, List<Position>> places = new LinkedHashMap<>();
    for (int y = 0; y < known.height(); y++) {
      for (int x = 0; x < known.width(); x++) {
        for (String name : namesAt(x, y)) {
          places.computeIfAbsent(name, unused -> new ArrayList<>()).add(new Position(x, y));
        }
      }
    }
    List<String> entries = new ArrayList<>();
    places.forEach(
        (name, tiles) ->
            entries.add(
                name + " " + tiles.stream().map(at -> tile(at.x(), at.y())).collect(joining(" "))));
    if (!entries.isEmpty()) {
      lines.add("Things: " + String.join("; ", entries));
    }
  }

  private List<String> namesAt(int x, int y) {
    List<String> names = new ArrayList<>();
    known.items(x, y).forEach(item -> names.add(item.name()));
    Terrain prop = known.prop(x, y);
    if (prop != null) {
      names.add(prop.name());
    }
    Terrain terrain = known.terrain(x, y);
    if (terrain != null && isListed(terrain.role())) {
      names.add(terrain.name());
    }
    if (known.threatened(x, y)) {
      names.add(KnownMap.MARKED.name());
    }
    return names;
  }

  private static boolean isListed(Role role) {
    return role == Role.PORTAL
        || role == Role.BUTTON
        || role == Role.LOCKED_DOOR
        || role == Role.LEVER;
  }

  private void news(List<String> messages) {
    List<String> news = new ArrayList<>(known.turn() == 0 ? List.of() : messages);
    news.removeAll(known.clues());
    if (known.outcome() instanceof Outcome.Ended ended) {
      news.add(ended.ending() == Ending.VICTORY ? "The trial is passed." : "The trial is failed.");
    } else if (Hazards.of(known).fallsOn(player.x(), player.y())) {
      news.add("Something is falling onto your tile.");
    }
    if (!news.isEmpty()) {
      lines.add(String.join(" ", news));
    }
  }

  private static String tile(int x, int y) {
    return "(" + x + "," + y + ")";
  }
}
