package dev.undercroft.trials.keys;

import dev.undercroft.engine.Knowledge;
import dev.undercroft.trials.Walks;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Some rooms opened in order, and the search for an order that reaches the portal. A room with a
 * key pays for its door, so it is never wrong to open. The only choices are the empty rooms.
 *
 * @param keys in hand, once those in the open rooms are picked up
 * @param last the room that was opened after the raid {@code before}
 */
record Raid(Rooms rooms, long open, int keys, int last, @Nullable Raid before) {
  static Raid start(Rooms rooms, int carried) {
    return new Raid(rooms, 1, carried + rooms.keys[0], 0, null);
  }

  static Raid of(Knowledge known) {
    Vault vault = Vault.of(known);
    return start(new Rooms(vault, vault.tile(Walks.here(known))), known.pack().size());
  }

  boolean won() {
    return last == rooms.portal;
  }

  /**
   * A beam search for a win through the fewest empty rooms.
   *
   * @param beam how many of the most promising raids it keeps in mind
   */
  Optional<Raid> win(int beam) {
    if (rooms.portal == Rooms.NONE) {
      return Optional.empty();
    }
    List<Raid> raids = List.of(withFreeRooms());
    while (!raids.isEmpty() && !raids.get(0).won()) {
      Set<Long> tried = new HashSet<>();
      List<Raid> deeper = new ArrayList<>();
      for (Raid raid : raids) {
        for (Raid next : raid.next()) {
          if ((next.keys > 0 || next.won()) && tried.add(next.open)) {
            deeper.add(next);
          }
        }
      }
      deeper.sort(Comparator.comparingInt(raid -> -raid.promise()));
      raids = deeper.subList(0, Math.min(beam, deeper.size()));
    }
    return raids.stream().findFirst();
  }

  /** After each empty room that it could open, and the free rooms behind that. */
  List<Raid> next() {
    List<Raid> next = new ArrayList<>();
    for (long rest = choices(); rest != 0; rest &= rest - 1) {
      next.add(enter(Long.numberOfTrailingZeros(rest)).withFreeRooms());
    }
    return next;
  }

  /** The rooms after room 0. */
  List<Integer> order() {
    List<Integer> order = new ArrayList<>();
    for (Raid raid = this; raid.before != null; raid = raid.before) {
      order.add(0, raid.last);
    }
    return order;
  }

  /** The order of a win, without the rooms that it can do without. */
  List<Integer> shortened(List<Integer> order) {
    List<Integer> kept = new ArrayList<>(order);
    for (int i = kept.size() - 2; i >= 0; i--) {
      int room = kept.remove(i);
      if (!allows(kept)) {
        kept.add(i, room);
      }
    }
    return kept;
  }

  private boolean allows(List<Integer> order) {
    Raid raid = this;
    for (int room : order) {
      if ((raid.choices() >> room & 1) == 0) {
        return false;
      }
      raid = raid.enter(room);
    }
    return true;
  }

  /** The keys that it would have to spare if it went straight for the portal. */
  int promise() {
    return won() ? Long.SIZE : keys - rooms.doorsToPortal(open);
  }

  long choices() {
    return keys > 0 && !won() ? rooms.beyond(open) : 0;
  }

  private Raid enter(int room) {
    return new Raid(rooms, open | 1L << room, keys - 1 + rooms.keys[room], room, this);
  }

  Raid withFreeRooms() {
    long choices = choices();
    if (rooms.portal != Rooms.NONE && (choices >> rooms.portal & 1) == 1) {
      return enter(rooms.portal);
    }
    for (long rest = choices; rest != 0; rest &= rest - 1) {
      int room = Long.numberOfTrailingZeros(rest);
      if (rooms.keys[room] > 0) {
        return enter(room).withFreeRooms();
      }
    }
    return this;
  }
}
