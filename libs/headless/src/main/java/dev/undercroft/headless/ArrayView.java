package dev.undercroft.headless;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.PlayerState;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.SeenItem;
import dev.undercroft.engine.SeenMonster;
import dev.undercroft.engine.Visibility;
import dev.undercroft.engine.kinds.MonsterKind;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Status;
import dev.undercroft.engine.kinds.Terrain;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
  private static final byte REMEMBERED = 1;
  private static final byte VISIBLE = 2;
  private static final byte MARKED = 3;

  private final Ruleset ruleset;
  private final ItemCodes items;
  private final Map<String, Integer> monsterCodes = new HashMap<>();
  private final int radius;
  private final int side;
  private final ArrayLayout.Field map;
  private final ArrayLayout.Field pack;
  private final ArrayLayout.Field stats;

  ArrayView(Ruleset ruleset, ItemCodes items, int radius, ArrayLayout layout) {
    this.ruleset = ruleset;
    this.items = items;
    this.radius = radius;
    side = 2 * radius + 1;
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

  /** The frame starts as zeros. */
  void write(Knowledge known, PlayerState player, List<SeenItem> carried, byte[] out, int slot) {
    ByteBuffer frame = ByteBuffer.wrap(out).order(ByteOrder.LITTLE_ENDIAN);
    writeTiles(known, player, out, map.at(slot));
    writeMonsters(known, player, out, map.at(slot));
    for (SeenItem item : carried) {
      out[pack.at(slot) + items.of(item)]++;
    }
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
    for (int i = 0; !player.statuses().isEmpty() && i < STATUSES.size(); i++) {
      frame.putInt(
          at + (numbers.length + i) * Integer.BYTES,
          player.statuses().getOrDefault(STATUSES.get(i), 0));
    }
  }

  private void writeTiles(Knowledge known, PlayerState player, byte[] out, int start) {
    int plane = side * side;
    for (int y = player.y() - radius, at = start; y <= player.y() + radius; y++) {
      for (int x = player.x() - radius; x <= player.x() + radius; x++, at++) {
        Terrain terrain = known.terrain(x, y);
        if (terrain == null) {
          continue;
        }
        boolean visible = known.visibility(x, y) == Visibility.VISIBLE;
        out[at + SIGHT * plane] = !visible ? REMEMBERED : known.threatened(x, y) ? MARKED : VISIBLE;
        if (terrain.role() != Role.WALL) {
          terrain = Objects.requireNonNullElse(known.prop(x, y), terrain);
          List<SeenItem> pile = known.items(x, y);
          out[at + ITEM * plane] = (byte) (pile.isEmpty() ? 0 : items.of(pile.get(0)));
        }
        out[at + TERRAIN * plane] = (byte) (terrain.index() + 1);
      }
    }
  }

  private void writeMonsters(Knowledge known, PlayerState player, byte[] out, int start) {
    for (SeenMonster monster : known.monsters()) {
      int column = monster.x() - player.x() + radius;
      int row = monster.y() - player.y() + radius;
      if (column >= 0 && row >= 0 && column < side && row < side) {
        int at = start + row * side + column;
        out[at + MONSTER * side * side] = monsterCodes.getOrDefault(monster.name(), 0).byteValue();
        out[at + HEALTH * side * side] = (byte) Math.min(255, monster.hp());
      }
    }
  }
}
