package dev.undercroft.views.scene;

import static java.util.stream.Collectors.joining;

import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Outcome;
import dev.undercroft.engine.PlayerState;
import dev.undercroft.engine.SeenItem;
import dev.undercroft.engine.SeenMonster;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The scene as text. Every word here is paid for on every call, so it leaves out what is usual. */
final class SceneText {
  private static final int MOST_THINGS = 24;
  private static final int MOST_OF_A_NAME = 3;

  private final Knowledge known;
  private final PlayerState player;
  private final List<String> lines = new ArrayList<>();

  private SceneText(Knowledge known) {
    this.known = known;
    this.player = known.player();
  }

  static String write(Knowledge known, int reachX, int reachY, List<String> messages) {
    SceneText text = new SceneText(known);
    List<Thing> things = worthListing(Thing.allIn(known));
    text.status();
    text.map(new KnownMap(known, reachX, reachY), things);
    things.forEach(text::thing);
    text.pack();
    text.news(messages);
    return String.join("\n", text.lines) + "\n";
  }

  private void status() {
    StringBuilder line = new StringBuilder("Floor " + known.floor() + "/" + known.floorCount());
    line.append(known.dark() ? " dark" : "")
        .append(" turn ")
        .append(known.turn())
        .append(" score ")
        .append(known.score());
    line.append(" hp ").append(player.hp()).append('/').append(player.maxHp());
    line.append(" attack ").append(player.attack()).append(" defense ").append(player.defense());
    line.append(player.level() > 1 ? " level " + player.level() : "");
    line.append(player.gold() > 0 ? " gold " + player.gold() : "");
    line.append(player.gems() > 0 ? " gems " + player.gems() : "");
    line.append(player.food() >= 0 ? " food " + player.food() : "");
    line.append(player.oil() > 0 ? " oil " + player.oil() : "")
        .append(player.lampLit() ? " lamp lit" : "");
    player
        .statuses()
        .forEach(
            (status, turns) ->
                line.append(", ").append(status.word()).append(" for ").append(turns));
    lines.add(line.toString());
  }

  /** The legend leaves out what the list of things explains. */
  private void map(KnownMap map, List<Thing> listed) {
    map.rows().forEach(row -> lines.add(row.stripTrailing()));
    StringBuilder legend = new StringBuilder("@ you at " + player.x() + "," + player.y());
    map.legend()
        .forEach(
            (glyph, names) -> {
              Set<String> unexplained = new TreeSet<>(names);
              unexplained.remove(KnownMap.PLAYER.name());
              listed.forEach(thing -> unexplained.remove(thing.name()));
              if (!unexplained.isEmpty()) {
                legend.append(' ').append(glyph).append(' ').append(String.join("/", unexplained));
              }
            });
    lines.add(legend + "; top left is " + map.box().left() + "," + map.box().top());
  }

  private static List<Thing> worthListing(List<Thing> things) {
    Map<String, Integer> listed = new HashMap<>();
    return things.stream()
        .filter(
            thing ->
                thing.monster() != null
                    || listed.merge(thing.name(), 1, Integer::sum) <= MOST_OF_A_NAME)
        .limit(MOST_THINGS)
        .toList();
  }

  private void thing(Thing thing) {
    SeenMonster monster = thing.monster();
    lines.add(
        thing.look().glyph()
            + " "
            + thing.name()
            + " "
            + thing.bearing().words()
            + " ("
            + thing.at().x()
            + ","
            + thing.at().y()
            + ")"
            + (monster == null ? "" : ", hp " + monster.hp() + "/" + monster.maxHp())
            + thing.notes().stream().map(note -> " " + note).collect(joining()));
  }

  private void pack() {
    String worn =
        Stream.of(player.weapon(), player.armor())
            .filter(Objects::nonNull)
            .map(SeenItem::name)
            .collect(joining(", "));
    if (!worn.isEmpty()) {
      lines.add("Equipped: " + worn);
    }
    Map<String, Integer> counts = new LinkedHashMap<>();
    known
        .pack()
        .forEach(
            item ->
                counts.merge(
                    item.name() + (item.kind() == null ? " (unidentified)" : ""), 1, Integer::sum));
    if (!counts.isEmpty()) {
      boolean full = known.pack().size() >= known.ruleset().hero().packSize();
      lines.add(
          (full ? "Pack (full): " : "Pack: ")
              + counts.entrySet().stream()
                  .map(
                      entry ->
                          (entry.getValue() > 1 ? entry.getValue() + " " : "") + entry.getKey())
                  .collect(joining(", ")));
    }
  }

  private void news(List<String> messages) {
    List<String> news = new ArrayList<>(messages);
    if (known.outcome() instanceof Outcome.Ended ended) {
      String cause = known.causeOfDeath();
      news.add(
          "The game is over: "
              + ended.ending().name().toLowerCase(Locale.ROOT)
              + (cause == null ? "." : " by " + cause + "."));
    } else {
      news.add(Scene.goal(known));
      news.addAll(Scene.warnings(known));
      news.removeIf(String::isEmpty);
    }
    if (!news.isEmpty()) {
      lines.add(String.join(" ", news));
    }
  }
}
