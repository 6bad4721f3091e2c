package dev.undercroft.engine;

import dev.undercroft.engine.kinds.Achievement;
import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.FloorPlan;
import dev.undercroft.engine.kinds.Hero;
import dev.undercroft.engine.kinds.ItemKind;
import dev.undercroft.engine.kinds.Lesson;
import dev.undercroft.engine.kinds.Look;
import dev.undercroft.engine.kinds.MonsterKind;
import dev.undercroft.engine.kinds.Revisions;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.RuleNumber;
import dev.undercroft.engine.kinds.Rules;
import dev.undercroft.engine.kinds.Scoring;
import dev.undercroft.engine.kinds.Stage;
import dev.undercroft.engine.kinds.Terrain;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * One version of a game's rules and content: immutable, and public knowledge.
 *
 * @param disguises the looks that disguised items of each category are dealt in each game
 */
public record Ruleset(
    RulesetRef ref,
    String description,
    int turnCap,
    Hero hero,
    Scoring scoring,
    List<FloorPlan> floors,
    List<Terrain> terrains,
    List<MonsterKind> monsters,
    List<ItemKind> items,
    Map<Category, List<Look>> disguises,
    List<Achievement> achievements,
    List<Lesson> lessons,
    Rules rules,
    Revisions revisions) {

  public static final int SIGHT_RADIUS = 8;

  /**
   * @deprecated a ruleset may set another; ask for {@link RuleNumber#DARK_SIGHT}
   */
  @Deprecated public static final int DARK_SIGHT_RADIUS = 2;

  /** With the default rules and the first revisions. */
  public Ruleset(
      RulesetRef ref,
      String description,
      int turnCap,
      Hero hero,
      Scoring scoring,
      List<FloorPlan> floors,
      List<Terrain> terrains,
      List<MonsterKind> monsters,
      List<ItemKind> items,
      Map<Category, List<Look>> disguises,
      List<Achievement> achievements,
      List<Lesson> lessons) {
    this(
        ref,
        description,
        turnCap,
        hero,
        scoring,
        floors,
        terrains,
        monsters,
        items,
        disguises,
        achievements,
        lessons,
        Rules.DEFAULT,
        Revisions.FIRST);
  }

  /** The same content under other rules. It keeps the id, so it is for tests and experiments. */
  public Ruleset withRules(Rules other) {
    return new Ruleset(
        ref,
        description,
        turnCap,
        hero,
        scoring,
        floors,
        terrains,
        monsters,
        items,
        disguises,
        achievements,
        lessons,
        other,
        revisions);
  }

  /** Whether its games are trials, which bring their own floor. */
  public boolean holdsTrials() {
    return ref.equals(RulesetRef.TRIALS);
  }

  /** Without one, a ruleset has no ranged attack. */
  public boolean hasBows() {
    return items.stream().anyMatch(item -> item.category() == Category.BOW);
  }

  /** Whether the player regains hit points with time. */
  public boolean woundsHeal() {
    return hero.regenerateEvery() > 0 && rules.has(Stage.WOUNDS_HEAL);
  }

  /** Whether a player with the starting kit can starve. */
  public boolean hungerGrows() {
    return hero.food() > 0 && rules.has(Stage.HUNGER_GROWS);
  }

  /** Such as {@code classic@1}. */
  public String id() {
    return ref.id();
  }

  /** Such as {@code classic}. */
  public String name() {
    return id().substring(0, id().indexOf('@'));
  }

  public Optional<Terrain> findTerrain(String name) {
    return find(terrains, Terrain::name, name);
  }

  public Optional<MonsterKind> findMonster(String name) {
    return find(monsters, MonsterKind::name, name);
  }

  public Optional<ItemKind> findItem(String name) {
    return find(items, ItemKind::name, name);
  }

  /** The usual terrain for a role: the first that has it. */
  public Terrain terrain(Role role) {
    for (Terrain terrain : terrains) {
      if (terrain.role() == role) {
        return terrain;
      }
    }
    throw lacks("terrain with the role", role.name().toLowerCase(Locale.ROOT));
  }

  public Terrain terrain(String name) {
    return findTerrain(name).orElseThrow(() -> lacks("terrain", name));
  }

  public MonsterKind monster(String name) {
    return findMonster(name).orElseThrow(() -> lacks("monster", name));
  }

  public ItemKind item(String name) {
    return findItem(name).orElseThrow(() -> lacks("item", name));
  }

  private BadInput lacks(String what, String name) {
    return new BadInput(id() + " has no " + what + " '" + name + "'");
  }

  private static <T> Optional<T> find(List<T> kinds, Function<T, String> nameOf, String name) {
    for (T kind : kinds) {
      if (nameOf.apply(kind).equals(name)) {
        return Optional.of(kind);
      }
    }
    return Optional.empty();
  }
}
