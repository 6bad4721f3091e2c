package dev.undercroft.headless;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.PlayerState;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.SeenItem;
import dev.undercroft.engine.SeenMonster;
import dev.undercroft.engine.Surroundings;
import dev.undercroft.engine.kinds.MonsterKind;
import dev.undercroft.engine.kinds.Status;
import dev.undercroft.engine.kinds.Terrain;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What the player knows as three arrays: the map around them, the pack, and their numbers. */
final class ArrayView {
  private static final List<String> CHANNELS =
      List.of("terrain", "item", "monster", "health", "sight");
  private static final List<String> STATS =
      List.of(
          "x", "y", "floor", "turn", "hp", "maxHp", "attack", "defense", "level", "gold", "gems",
          "food", "oil", "lampLit", "weapon", "armor");

  /** The arrays' shapes are released, so a later status is not in them. */
  private static final List<Status> STATUSES =
      List.of(
          Status.POISONED,
          Status.BURNING,
          Status.ASLEEP,
          Status.CONFUSED,
          Status.HASTED,
          Status.SLOWED,
          Status.AFRAID,
          Status.HIDDEN);

  private static final int TERRAIN = 0;
  private static final int ITEM = 1;
  private static final int MONSTER = 2;
  private static final int HEALTH = 3;
  private static final int SIGHT = 4;

  private final Ruleset ruleset;
  private final ItemCodes items;
  private final Map<String, Integer> monsterCodes = new HashMap<>();
  private final Surroundings[] ofThread;
  private final byte[] blank;
  private final ArrayLayout.Field map;
  private final ArrayLayout.Field pack;
  private final ArrayLayout.Field stats;

  ArrayView(Ruleset ruleset, ItemCodes items, int radius, ArrayLayout layout, int threads) {
    this.ruleset = ruleset;
    this.items = items;
    ofThread = new Surroundings[threads];
    Arrays.setAll(ofThread, thread -> new Surroundings(radius, items::of));
    int side = ofThread[0].side;
    blank = new byte[side * side];
    ruleset.monsters().forEach(kind -> monsterCodes.put(kind.name(), monsterCodes.size() + 1));
    map = layout.add("map", ArrayLayout.Type.BYTE, CHANNELS.size(), side, side);
    pack = layout.add("pack", ArrayLayout.Type.BYTE, items.categories().size() + 1);
    stats = layout.add("stats", ArrayLayout.Type.INTEGER, STATS.size() + STATUSES.size());
  }

  /** Adds the name of each number. Code 0 is nothing, or the unknown. */
  void describe(ObjectNode json) {
    CHANNELS.forEach(json.putArray("channels")::add);
    Stream.concat(STATS.stream(), STATUSES.stream().map(Status::word))
        .forEach(json.putArray("stats")::add);
    ruleset.terrains().stream().map(Terrain::name).forEach(json.putArray("terrains").add("")::add);
    items.categories().keySet().forEach(json.putArray("items").add("")::add);
    ruleset.monsters().stream()
        .map(MonsterKind::name)
        .forEach(json.putArray("monsters").add("")::add);
  }

  void write(
      int thread,
      Knowledge known,
      PlayerState player,
      List<SeenItem> carried,
      ByteBuffer frame,
      int slot) {
    writeMap(ofThread[thread], known, player, frame, map.at(slot));
    byte[] counts = new byte[pack.stride()];
    for (SeenItem item : carried) {
      counts[items.of(item)]++;
    }
    frame.put(pack.at(slot), counts);
    int[] numbers = {
      player.x(),
      player.y(),
      known.floor(),
      known.turn(),
      player.hp(),
      player.maxHp(),
      player.attack(),
      player.defense(),
      player.level(),
      player.gold(),
      player.gems(),
      Math.max(0, player.food()),
      player.oil(),
      player.lampLit() ? 1 : 0,
      items.of(player.weapon()),
      items.of(player.armor())
    };
    int at = stats.at(slot);
    for (int i = 0; i < numbers.length; i++) {
      frame.putInt(at + i * Integer.BYTES, numbers[i]);
    }
    for (int i = 0; i < STATUSES.size(); i++) {
      frame.putInt(
          at + (numbers.length + i) * Integer.BYTES,
          player.statuses().isEmpty() ? 0 : player.statuses().getOrDefault(STATUSES.get(i), 0));
    }
  }

  private void writeMap(
      Surroundings around, Knowledge known, PlayerState player, ByteBuffer frame, int start) {
    known.survey(around);
    int plane = blank.length;
    frame
        .put(start + TERRAIN * plane, around.terrain, 0, plane)
        .put(start + ITEM * plane, around.items, 0, plane)
        .put(start + MONSTER * plane, blank)
        .put(start + HEALTH * plane, blank)
        .put(start + SIGHT * plane, around.sight, 0, plane);
    for (SeenMonster monster : known.monsters()) {
      int place = around.place(monster.x() - player.x(), monster.y() - player.y());
      if (place >= 0) {
        int code = monsterCodes.getOrDefault(monster.name(), 0);
        frame.put(start + MONSTER * plane + place, (byte) code);
        frame.put(start + HEALTH * plane + place, (byte) Math.min(255, monster.hp()));
      }
    }
  }
}
