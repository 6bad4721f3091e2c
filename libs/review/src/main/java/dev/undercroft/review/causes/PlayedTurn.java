package dev.undercroft.review.causes;

import dev.undercroft.bots.memory.Lore;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Awareness;
import dev.undercroft.engine.Event;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.PlayerState;
import dev.undercroft.engine.SeenItem;
import dev.undercroft.engine.SeenMonster;
import dev.undercroft.engine.kinds.ItemKind;
import java.util.ArrayList;
import java.util.List;

/** What the player knew on one turn, and what it did. */
record PlayedTurn(
    int turn,
    int floor,
    PlayerState player,
    List<SeenItem> pack,
    List<SeenMonster> monsters,
    Action action) {

  static PlayedTurn of(Knowledge known, Action action) {
    return new PlayedTurn(
        known.turn(), known.floor(), known.player(), known.pack(), known.monsters(), action);
  }

  /** Whether a monster in sight is after the player. */
  boolean hunted() {
    for (SeenMonster monster : monsters) {
      if (monster.awareness() == Awareness.HUNTING) {
        return true;
      }
    }
    return false;
  }

  boolean starving() {
    return player.food() == 0;
  }

  boolean unhurt() {
    return player.hp() == player.maxHp();
  }

  boolean badlyHurt() {
    return 2 * player.hp() <= player.maxHp();
  }

  /** Such as "9 of 32 hp". */
  String health() {
    return player.hp() + " of " + player.maxHp() + " hp";
  }

  /** The things in the pack that the player has identified. */
  List<ItemKind> kinds() {
    List<ItemKind> kinds = new ArrayList<>(pack.size());
    for (SeenItem item : pack) {
      if (item.kind() != null) {
        kinds.add(item.kind());
      }
    }
    return kinds;
  }

  /** The turns that can pass before starving, with the food in the pack. */
  int provisions() {
    return player.food() < 0
        ? Integer.MAX_VALUE
        : player.food() + kinds().stream().mapToInt(Lore::nourishment).sum();
  }

  /** Whether it is a monster's blow or shot at the player, which armour softens. */
  static boolean isBlowOnPlayer(Event.Hit hit) {
    return hit.target() == Event.PLAYER && hit.blow() != Event.Blow.HARM;
  }
}
