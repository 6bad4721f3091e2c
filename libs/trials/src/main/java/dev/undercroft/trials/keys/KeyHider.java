package dev.undercroft.trials.keys;

import dev.undercroft.engine.Dice;
import dev.undercroft.trials.keys.KeyTrials.Size;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Hides keys in a vault's rooms: first caches that lead to the portal like stepping stones, each
 * just in reach of the last, and then decoys that make a careless win rarer.
 */
final class KeyHider {
  private static final int PLANTINGS = 10;
  private static final int DECOYS = 30;
  private static final int LOST = Integer.MAX_VALUE;
  private static final int TOO_PLAIN = 100_000_000;
  private static final long CERTAIN = 1L << 30;

  private final Vault vault;
  private final Rooms rooms;
  private final Size size;
  private final Dice dice;

  /** The tiles of each room, of which each can hold a key. */
  private final List<List<Integer>> tiles;

  private int miss = LOST;

  KeyHider(Vault vault, Size size, Dice dice) {
    this.vault = vault;
    this.size = size;
    this.dice = dice;
    rooms = new Rooms(vault, vault.width + 1);
    rooms.keys[0] = size.outside();
    tiles =
        IntStream.range(0, rooms.count)
            .mapToObj(room -> vault.tiles(tile -> rooms.at[tile] == room))
            .toList();
  }

  /**
   * Lays the keys. If no try could be won, the gallery gets enough.
   *
   * @return how far it is from what the level asks for; 0 at best
   */
  int hide() {
    for (int i = 0; i < PLANTINGS && miss > 0; i++) {
      keepIfNoWorse(this::plant);
    }
    for (int i = 0; i < DECOYS && (miss > 0 || keysInside() < size.inside()); i++) {
      keepIfNoWorse(this::changeARoom);
    }
    if (miss == LOST) {
      rooms.keys[0] = rooms.doorsToPortal(1);
    }
    for (int room = 0; room < rooms.count; room++) {
      dice.shuffle(tiles.get(room));
      tiles.get(room).subList(0, rooms.keys[room]).forEach(tile -> vault.keys[tile] = 1);
    }
    return miss;
  }

  private void keepIfNoWorse(Runnable change) {
    int[] before = rooms.keys.clone();
    change.run();
    int after = keysInside() > size.inside() ? LOST : miss();
    if (after <= miss && after != LOST) {
      miss = after;
    } else {
      System.arraycopy(before, 0, rooms.keys, 0, before.length);
    }
  }

  private void plant() {
    Arrays.fill(rooms.keys, 1, rooms.count, 0);
    long open = 1;
    for (int hand = size.outside(); hand < rooms.doorsToPortal(open); ) {
      List<Long> rings = new ArrayList<>(List.of(open));
      for (long reached = open;
          rings.size() <= hand && rooms.beyond(reached) != 0;
          reached |= rings.get(rings.size() - 1)) {
        rings.add(rooms.beyond(reached));
      }
      int doors = rings.size() - 1;
      while (doors > 1 && (dice.chance(15) || wide(rings.get(doors)) == 0)) {
        doors--;
      }
      int cache = pick(wide(rings.get(doors)) == 0 ? rings.get(doors) : wide(rings.get(doors)));
      for (int ring = doors, room = cache; ring > 0; ring--) {
        open |= 1L << room;
        room = pick(rooms.doors[room] & rings.get(ring - 1));
      }
      hand -= doors;
      rooms.keys[cache] =
          Math.min(tiles.get(cache).size(), Math.max(1, rooms.doorsToPortal(open) - hand));
      hand += rooms.keys[cache];
    }
  }

  private void changeARoom() {
    int room = dice.between(1, rooms.count - 1);
    rooms.keys[room] = room == rooms.portal ? 0 : dice.between(0, tiles.get(room).size());
  }

  private long wide(long among) {
    return rooms.members(among).stream()
        .filter(room -> tiles.get(room).size() > 1)
        .mapToLong(room -> 1L << room)
        .sum();
  }

  private int pick(long among) {
    return dice.pick(rooms.members(among));
  }

  private int keysInside() {
    return Arrays.stream(rooms.keys, 1, rooms.count).sum();
  }

  /** In hundredths of the level's odds. */
  private int miss() {
    Raid start = Raid.start(rooms, 0);
    long luck = luck(start.withFreeRooms(), new HashMap<>());
    if (luck == 0) {
      return LOST;
    }
    long tooEasy = 100 * luck * size.odds() / CERTAIN;

    boolean plain = size.beam() > 0 && start.win(size.beam()).isPresent();
    return (int) Math.min(TOO_PLAIN, Math.max(100, tooEasy) - 100) + (plain ? TOO_PLAIN : 0);
  }

  /**
   * The chance of a player who is four times as likely to choose a door for each key of promise.
   */
  private static long luck(Raid raid, Map<Long, Long> known) {
    int promise = raid.promise();
    Long luck = promise >= 0 ? Long.valueOf(CERTAIN) : known.get(raid.open());
    if (luck == null) {
      long sum = 0;
      long weights = 0;
      for (Raid next : raid.next()) {
        long weight = 1L << (2 * Math.min(8, next.promise() - promise + 1));
        sum += weight * luck(next, known);
        weights += weight;
      }
      luck = sum == 0 ? 0 : (sum + weights - 1) / weights;
      known.put(raid.open(), luck);
    }
    return luck;
  }
}
