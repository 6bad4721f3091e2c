package dev.undercroft.engine.rules;

import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.kinds.Ability;
import dev.undercroft.engine.kinds.Achievement;
import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.Deed;
import dev.undercroft.engine.kinds.Effect;
import dev.undercroft.engine.kinds.ItemKind;
import dev.undercroft.engine.kinds.Look;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Status;
import dev.undercroft.engine.kinds.Terrain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The terrain and items of the rule tests, with the glyphs that their pictures use. */
final class TestKinds {
  /** Sets every monster on the floor hunting the player, and rolls no dice. */
  static final Effect ALARM = new Effect.Noise(99);

  static final ItemKind SWORD = gear("sword", ')', Category.WEAPON, 3, 0, 0);
  static final ItemKind SPEAR = gear("spear", '/', Category.WEAPON, 2, 1, 0);
  static final ItemKind BOW = gear("bow", '}', Category.BOW, 2, 0, 4);
  static final ItemKind MAIL = gear("mail", '[', Category.ARMOR, 0, 2, 0);
  static final ItemKind PLATE = gear("plate", ']', Category.ARMOR, 0, 5, 0);
  static final ItemKind LANTERN = gear("lantern", '(', Category.LAMP, 0, 0, 4);
  static final ItemKind KEY = gear("key", '-', Category.KEY, 0, 0, 0);
  static final ItemKind GOLD =
      new ItemKind(0, look("gold", '$'), Category.GOLD, 0, 0, 0, 5, false, List.of());
  static final ItemKind RATION = usable("ration", '%', Category.FOOD, new Effect.Feed(100));
  static final ItemKind HEALING = potion("healing", new Effect.Heal(5));
  static final ItemKind VENOM = potion("venom", new Effect.Inflict(Status.POISONED, 8));
  static final ItemKind WATER = potion("water");

  static final List<ItemKind> ITEMS =
      List.of(SWORD, SPEAR, BOW, MAIL, PLATE, LANTERN, KEY, GOLD, RATION, HEALING, VENOM, WATER);

  static final List<Look> POTION_LOOKS =
      Stream.of("amber", "blue", "clear", "dull").map(name -> look(name, '!')).toList();

  /** A deed is counted up to this many times. */
  private static final int MOST_DEEDS = 10;

  /** One for each time that a deed is done, worth no points, so that a test can count deeds. */
  static final List<Achievement> DEED_COUNTERS =
      Arrays.stream(Deed.values())
          .flatMap(
              deed ->
                  IntStream.rangeClosed(1, MOST_DEEDS)
                      .mapToObj(count -> achievement(deed + "-" + count, deed, null, count, 0)))
          .toList();

  private static final Map<Role, Character> GLYPHS =
      Map.ofEntries(
          Map.entry(Role.FLOOR, '.'),
          Map.entry(Role.WALL, '#'),
          Map.entry(Role.WINDOW, '"'),
          Map.entry(Role.DOOR, '+'),
          Map.entry(Role.OPEN_DOOR, '\''),
          Map.entry(Role.LOCKED_DOOR, '='),
          Map.entry(Role.GATE, '|'),
          Map.entry(Role.BUTTON, '_'),
          Map.entry(Role.DIRT, ':'),
          Map.entry(Role.STAIRS_DOWN, '>'),
          Map.entry(Role.STAIRS_UP, '<'),
          Map.entry(Role.PORTAL, 'O'),
          Map.entry(Role.TRAP, '^'),
          Map.entry(Role.LAMP, ';'),
          Map.entry(Role.LIT_LAMP, '&'),
          Map.entry(Role.LEVER, 'L'),
          Map.entry(Role.RAISED_GATE, '`'),
          Map.entry(Role.BOULDER, '0'),
          Map.entry(Role.ROCK, '8'),
          Map.entry(Role.GEM, '*'));

  private TestKinds() {}

  /** One for each role, named after it. */
  static List<Terrain> terrains(List<Effect> trapEffects) {
    List<Terrain> terrains = new ArrayList<>();
    for (Role role : Role.values()) {
      String name = role.name().toLowerCase(Locale.ROOT).replace('_', '-');
      List<Effect> effects = role == Role.TRAP ? trapEffects : List.of();
      terrains.add(new Terrain(terrains.size(), look(name, GLYPHS.get(role)), role, effects));
    }
    return terrains;
  }

  static Look look(String name, char glyph) {
    return new Look(name, glyph, 0, "");
  }

  static ItemKind scroll(String name, Effect... effects) {
    return usable(name, '~', Category.SCROLL, effects);
  }

  /** A weapon or bow that adds nothing to the attack, and has effects on what it hits. */
  static ItemKind enchanted(String name, Category category, Effect... effects) {
    return new ItemKind(0, look(name, ')'), category, 0, 0, 4, 0, false, List.of(effects));
  }

  /** Applies the effects to every monster in view. */
  static Effect onMonsters(Effect... effects) {
    return new Effect.Burst(Ruleset.SIGHT_RADIUS, List.of(effects));
  }

  static Effect inflict(Status status, int turns) {
    return new Effect.Inflict(status, turns);
  }

  static Effect hurt(int points) {
    return new Effect.Hurt(points);
  }

  static Achievement achievement(String name, Deed deed, String subject, int count, int points) {
    return new Achievement(name, Ability.EXPLORE, "", deed, subject, count, points);
  }

  static ItemKind numbered(ItemKind kind, int index) {
    return new ItemKind(
        index,
        kind.look(),
        kind.category(),
        kind.attack(),
        kind.defense(),
        kind.range(),
        kind.value(),
        kind.disguised(),
        kind.effects());
  }

  private static ItemKind gear(
      String name, char glyph, Category category, int attack, int defense, int range) {
    return new ItemKind(
        0, look(name, glyph), category, attack, defense, range, 0, false, List.of());
  }

  private static ItemKind usable(String name, char glyph, Category category, Effect... effects) {
    return new ItemKind(0, look(name, glyph), category, 0, 0, 0, 0, false, List.of(effects));
  }

  private static ItemKind potion(String name, Effect... effects) {
    return new ItemKind(0, look(name, '!'), Category.POTION, 0, 0, 0, 0, true, List.of(effects));
  }
}
