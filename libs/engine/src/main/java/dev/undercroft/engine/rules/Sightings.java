package dev.undercroft.engine.rules;

import dev.undercroft.engine.Awareness;
import dev.undercroft.engine.PlayerState;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.SeenItem;
import dev.undercroft.engine.SeenMonster;
import dev.undercroft.engine.kinds.Hero;
import dev.undercroft.engine.kinds.ItemKind;
import dev.undercroft.engine.kinds.Status;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Creatures and items in the forms that leave the engine. */
final class Sightings {
  private static final Comparator<Monster> READING_ORDER =
      Comparator.<Monster>comparingInt(monster -> monster.y).thenComparingInt(monster -> monster.x);

  private Sightings() {}

  /** The order in which they were placed is a secret, so no list of monsters keeps it. */
  static List<Monster> inReadingOrder(List<Monster> monsters, Predicate<Monster> wanted) {
    List<Monster> chosen = new ArrayList<>(4);
    for (int i = 0; i < monsters.size(); i++) {
      Monster monster = monsters.get(i);
      if (monster.alive() && wanted.test(monster)) {
        chosen.add(monster);
      }
    }
    chosen.sort(READING_ORDER);
    return chosen;
  }

  static SeenMonster of(Monster monster, int id) {
    return new SeenMonster(
        id,
        monster.kind,
        monster.title,
        monster.x,
        monster.y,
        monster.hp,
        monster.has(Status.ASLEEP) ? Awareness.ASLEEP : monster.awareness,
        monster.statuses.any() ? Status.ALL.stream().filter(monster::has).toList() : List.of());
  }

  static SeenItem of(Item item, int id, Disguises disguises) {
    ItemKind kind = item.kind();
    return new SeenItem(
        id,
        disguises.look(kind),
        kind.category(),
        disguises.known(kind) ? kind : null,
        item.title());
  }

  static PlayerState of(Player player, Ruleset ruleset, Disguises disguises) {
    Hero hero = ruleset.hero();
    Map<Status, Integer> statuses = Map.of();
    if (player.statuses.any()) {
      statuses = new EnumMap<>(Status.class);
      for (Status status : Status.ALL) {
        if (player.has(status)) {
          statuses.put(status, player.turnsOf(status));
        }
      }
    }
    return new PlayerState(
        player.x,
        player.y,
        player.hp,
        player.maxHp,
        player.attack(),
        player.defense(),
        player.level,
        player.experience,
        player.level <= hero.levels().size() ? hero.levels().get(player.level - 1) : 0,
        player.gold,
        player.gems,
        player.food,
        player.oil,
        player.lampLit,
        player.weapon == null ? null : of(player.weapon, player.weapon.id(), disguises),
        player.armor == null ? null : of(player.armor, player.armor.id(), disguises),
        statuses,
        ruleset.rules().hungry(player.food));
  }
}
