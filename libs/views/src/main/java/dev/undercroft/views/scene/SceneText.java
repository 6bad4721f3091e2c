package dev.undercroft.views.scene;

import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Outcome;
import dev.undercroft.engine.PlayerState;
import dev.undercroft.engine.SeenItem;
import dev.undercroft.engine.SeenMonster;
import dev.undercroft.engine.kinds.Look;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Terrain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The scene as text. Every word here is paid for on every call, so it leaves out what is usual. */
final class SceneText {
  private static final int MOST_THINGS = 24;
  private static final int MOST_OF_A_NAME = 3;
  private static final int USUAL_LENGTH = 800;
  private static final Set<Role> TRAPS_AND_LAMPS = Set.of(Role.TRAP, Role.LAMP, Role.LIT_LAMP);

  private final Knowledge known;
  private final PlayerState player;
  private final StringBuilder out = new StringBuilder(USUAL_LENGTH);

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
    return text.out.toString();
  }

  private void status() {
    out.append("Floor ").append(known.floor()).append('/').append(known.floorCount());
    out.append(known.dark() ? " dark" : "")
        .append(" turn ")
        .append(known.turn())
        .append(" score ")
        .append(known.score());
    out.append(" hp ").append(player.hp()).append('/').append(player.maxHp());
    out.append(" attack ").append(player.attack()).append(" defense ").append(player.defense());
    out.append(player.level() > 1 ? " level " + player.level() : "");
    out.append(player.gold() > 0 ? " gold " + player.gold() : "");
    out.append(player.gems() > 0 ? " gems " + player.gems() : "");
    out.append(player.food() >= 0 ? " food " + player.food() : "");
    out.append(player.oil() > 0 ? " oil " + player.oil() : "")
        .append(player.lampLit() ? " lamp lit" : "");
    player
        .statuses()
        .forEach(
            (status, turns) ->
                out.append(", ").append(status.word()).append(" for ").append(turns));
    out.append('\n');
  }

  /** The legend leaves out what the list of things explains. */
  private void map(KnownMap map, List<Thing> listed) {
    map.rows().forEach(row -> out.append(row.stripTrailing()).append('\n'));
    out.append("@ you at ").append(player.x()).append(',').append(player.y());
    Look last = null;
    for (Look look : map.looks()) {
      if (!look.name().equals(KnownMap.PLAYER.name()) && count(listed, look.name()) == 0) {
        if (last != null && last.glyph() == look.glyph()) {
          out.append('/');
        } else {
          out.append(' ').append(look.glyph()).append(' ');
        }
        out.append(look.name());
        last = look;
      }
    }
    out.append("; top left is ")
        .append(map.box().left())
        .append(',')
        .append(map.box().top())
        .append('\n');
  }

  /** Monsters come first, and do not count towards the most of a name. */
  private static List<Thing> worthListing(List<Thing> things) {
    List<Thing> listed = new ArrayList<>();
    int monsters = 0;
    for (int i = 0; i < things.size() && listed.size() < MOST_THINGS; i++) {
      Thing thing = things.get(i);
      if (thing.monster() != null) {
        listed.add(thing);
        monsters++;
      } else if (count(listed.subList(monsters, listed.size()), thing.name()) < MOST_OF_A_NAME) {
        listed.add(thing);
      }
    }
    return listed;
  }

  private static int count(List<Thing> things, String name) {
    int count = 0;
    for (int i = 0; i < things.size(); i++) {
      count += things.get(i).name().equals(name) ? 1 : 0;
    }
    return count;
  }

  private void thing(Thing thing) {
    out.append(thing.look().glyph()).append(' ').append(thing.name());
    out.append(' ').append(thing.bearing().words());
    if (!isTrapOrLamp(thing)) {
      out.append(" (").append(thing.at().x()).append(',').append(thing.at().y()).append(')');
    }
    SeenMonster monster = thing.monster();
    if (monster != null) {
      out.append(", hp ").append(monster.hp()).append('/').append(monster.maxHp());
    }
    thing.notes().forEach(note -> out.append(' ').append(note));
    out.append('\n');
  }

  /** Coordinates are for {@code goto}, and nobody walks onto these. */
  private boolean isTrapOrLamp(Thing thing) {
    Terrain terrain = known.terrain(thing.at().x(), thing.at().y());
    return terrain != null
        && TRAPS_AND_LAMPS.contains(terrain.role())
        && terrain.look().equals(thing.look());
  }

  private void pack() {
    List<String> worn = new ArrayList<>(2);
    for (SeenItem item : Arrays.asList(player.weapon(), player.armor())) {
      if (item != null) {
        worn.add(item.name());
      }
    }
    line("Equipped: ", worn, ", ");
    List<SeenItem> pack = known.pack();
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (SeenItem item : pack) {
      counts.merge(
          item.kind() == null ? item.name() + " (unidentified)" : item.name(), 1, Integer::sum);
    }
    List<String> carried = new ArrayList<>(counts.size());
    counts.forEach((name, count) -> carried.add(count > 1 ? count + " " + name : name));
    line(
        pack.size() >= known.ruleset().hero().packSize() ? "Pack (full): " : "Pack: ",
        carried,
        ", ");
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
    line("", news, " ");
  }

  /** Nothing, if there are no parts. */
  private void line(String start, List<String> parts, String between) {
    for (int i = 0; i < parts.size(); i++) {
      out.append(i == 0 ? start : between).append(parts.get(i));
    }
    out.append(parts.isEmpty() ? "" : "\n");
  }
}
