package dev.undercroft.engine.rules;

import dev.undercroft.engine.Event;
import dev.undercroft.engine.Notice;
import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.Deed;
import dev.undercroft.engine.kinds.Hero;
import dev.undercroft.engine.kinds.ItemKind;
import dev.undercroft.engine.kinds.RuleSwitch;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Picking up, dropping, equipping and using items. */
final class Pack {
  private Pack() {}

  static void provision(World world) {
    Hero hero = world.ruleset.hero();
    Player player = world.player;
    player.food = hero.food() > 0 ? hero.food() : -1;
    player.oil = hero.oil();
    for (String name : hero.kit()) {
      Item item = player.hold(new Item(world.ruleset.item(name), null, 0));
      if (item.category() == Category.ARMOR && player.armor == null) {
        player.armor = item;
      } else if (item.category().equippable()
          && item.category() != Category.ARMOR
          && player.weapon == null) {
        player.weapon = item;
      } else {
        player.pack.add(item);
      }
    }
  }

  /** Takes the top item, or with a full pack the top gold. */
  static void pickUp(World world) {
    Player player = world.player;
    List<Item> pile = world.floor.itemsAt(player.x, player.y);
    boolean full = player.pack.size() >= world.ruleset.hero().packSize();
    for (Item item : pile) {
      boolean gold = item.category() == Category.GOLD;
      if (gold || !full) {
        world.floor.take(player.x, player.y, item);
        world.note(Notice.PICKED_UP, world.disguises.name(item));
        if (gold) {
          player.gold += item.kind().value();
          world.did(Deed.COLLECT_GOLD, "", item.kind().value());
        } else {
          player.pack.add(player.hold(item));
        }
        return;
      }
    }
    world.note(pile.isEmpty() ? Notice.NOTHING_HERE : Notice.PACK_FULL);
  }

  static void drop(World world, String name) {
    Player player = world.player;
    Item item = find(world, name);
    if (item == null) {
      return;
    }
    if (item.equals(player.weapon)) {
      player.weapon = null;
    } else if (item.equals(player.armor)) {
      player.armor = null;
    } else {
      lose(world, item);
    }
    world.drop(player.x, player.y, item);
    world.note(Notice.DROPPED, world.disguises.name(item));
  }

  /** Takes an item out of the pack. The light goes with the last lamp. */
  static void lose(World world, Item item) {
    world.player.pack.remove(item);
    if (item.category() == Category.LAMP) {
      world.player.lampLit &= world.player.carried(Category.LAMP) != null;
      world.vision.stale = true;
    }
  }

  static void equip(World world, String name) {
    Player player = world.player;
    Item item = find(world, name);
    if (item == null) {
      return;
    }
    if (!item.category().equippable()) {
      world.note(Notice.NOT_EQUIPPABLE, world.disguises.name(item));
    } else if (!player.pack.remove(item)) {
      world.note(Notice.ALREADY_EQUIPPED, world.disguises.name(item));
    } else {
      Item replaced = item.category() == Category.ARMOR ? player.armor : player.weapon;
      if (item.category() == Category.ARMOR) {
        player.armor = item;
      } else {
        player.weapon = item;
      }
      if (replaced != null) {
        player.pack.add(replaced);
      }
      world.note(Notice.EQUIPPED, world.disguises.name(item));
    }
  }

  static void use(World world, String name) {
    Item item = find(world, name);
    if (item == null) {
      return;
    }
    if (item.category() == Category.LAMP) {
      tendLamp(world, item);
    } else if (item.category().consumable()) {
      consume(world, item);
    } else {
      world.note(Notice.NOT_USABLE, world.disguises.name(item));
    }
  }

  /** Learns a kind, and by elimination the last of its category. */
  static void identify(World world, ItemKind kind, boolean byUse) {
    Disguises disguises = world.disguises;
    if (disguises.known(kind)) {
      return;
    }
    disguises.learn(kind);
    world.events.add(new Event.Identified(disguises.disguise(kind).name(), kind.name()));
    world.did(Deed.IDENTIFY, kind.category().word(), 1);
    if (!byUse) {
      world.did(Deed.IDENTIFY_UNUSED);
    }
    List<ItemKind> left = disguises.unknown(kind.category());
    if (left.size() == 1 && world.rules.on(RuleSwitch.IDENTIFY_BY_ELIMINATION)) {
      identify(world, left.get(0), false);
    }
  }

  private static void consume(World world, Item item) {
    Player player = world.player;
    ItemKind kind = item.kind();
    player.pack.remove(item);
    world.note(Notice.USED, world.disguises.name(item));
    if (kind.disguised() && world.disguises.known(kind)) {
      world.did(Deed.USE_IDENTIFIED);
    }
    identify(world, kind, true);
    Goals.drink(world, kind);
    int hpBefore = player.hp;
    Effects.apply(world, kind.effects(), player, kind.name());
    if (player.hp > hpBefore && hpBefore * 3 <= player.maxHp) {
      world.did(Deed.HEAL_NEAR_DEATH);
    }
  }

  private static void tendLamp(World world, Item lamp) {
    Player player = world.player;
    if (!player.lampLit && player.oil == 0) {
      world.note(Notice.NO_OIL);
      return;
    }
    player.lampLit = !player.lampLit;
    world.vision.stale = true;
    world.note(player.lampLit ? Notice.LAMP_LIT : Notice.LAMP_PUT_OUT, world.disguises.name(lamp));
  }

  /** Looks in the pack, then at what is equipped; says so if there is no such item. */
  private static @Nullable Item find(World world, String name) {
    Player player = world.player;
    for (Item item : player.pack) {
      if (world.disguises.answersTo(item, name)) {
        return item;
      }
    }
    if (player.weapon != null && world.disguises.answersTo(player.weapon, name)) {
      return player.weapon;
    }
    if (player.armor != null && world.disguises.answersTo(player.armor, name)) {
      return player.armor;
    }
    world.note(Notice.NOT_CARRIED);
    return null;
  }
}
