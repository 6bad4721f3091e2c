package dev.undercroft.engine.rules;

import static dev.undercroft.engine.rules.Actions.use;
import static dev.undercroft.engine.rules.MonsterBuilder.dummy;
import static dev.undercroft.engine.rules.MonsterBuilder.goblin;
import static dev.undercroft.engine.rules.MonsterBuilder.rat;
import static dev.undercroft.engine.rules.Odds.HIGH_ROLLS;
import static dev.undercroft.engine.rules.TestKinds.DEED_COUNTERS;
import static dev.undercroft.engine.rules.TestKinds.ITEMS;
import static dev.undercroft.engine.rules.TestKinds.POTION_LOOKS;
import static dev.undercroft.engine.rules.TestKinds.hurt;
import static dev.undercroft.engine.rules.TestKinds.numbered;
import static dev.undercroft.engine.rules.TestKinds.scroll;
import static dev.undercroft.engine.rules.TestKinds.terrains;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.Event;
import dev.undercroft.engine.FloorMap;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Messages;
import dev.undercroft.engine.Options;
import dev.undercroft.engine.PlayerState;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.Revelation;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.RulesetRef;
import dev.undercroft.engine.SeenItem;
import dev.undercroft.engine.SeenMonster;
import dev.undercroft.engine.Trial;
import dev.undercroft.engine.kinds.Achievement;
import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.Effect;
import dev.undercroft.engine.kinds.Hero;
import dev.undercroft.engine.kinds.ItemKind;
import dev.undercroft.engine.kinds.MonsterKind;
import dev.undercroft.engine.kinds.Rules;
import dev.undercroft.engine.kinds.Scoring;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.assertj.core.api.AssertProvider;

/**
 * A game on floors drawn as {@link Pictures}. A test sets it up, and it starts when it is first
 * played or looked at.
 *
 * <p>Unless the test says otherwise, the player has 20 hp and no attack, so that a blow always does
 * 1; there is no hunger or regeneration; a trap hurts for 6; and the dice are {@link
 * Odds#HIGH_ROLLS}.
 */
final class Level implements AssertProvider<LevelAssert> {
  private final List<String> pictures = new ArrayList<>();
  private final List<Consumer<FloorMap.Builder>> firstFloorExtras = new ArrayList<>();
  private final Map<String, MonsterKind> monsters = new LinkedHashMap<>();
  private final List<ItemKind> kit = new ArrayList<>();
  private final List<Achievement> achievements = new ArrayList<>(DEED_COUNTERS);
  private final List<Event> events = new ArrayList<>();
  private List<Effect> trapEffects = List.of(hurt(6));
  private Options options = Options.STANDARD;
  private Rules rules = Rules.DEFAULT;
  private String seed = HIGH_ROLLS;
  private boolean dark;
  private int hp = 20;
  private int attack;
  private int regenerateEvery;
  private int food;
  private int oil = 100;
  private int ambushMultiplier = 3;
  private Trial trial;
  private Game game;

  private Level() {}

  static Level level(String picture) {
    return new Level().above(picture).with(goblin(), rat(), dummy());
  }

  /** Adds a floor at the bottom. */
  Level above(String picture) {
    return setUp(() -> pictures.add(picture));
  }

  /** Replaces the kinds that have the same names. */
  Level with(MonsterBuilder... kinds) {
    return setUp(
        () -> Stream.of(kinds).map(MonsterBuilder::build).forEach(k -> monsters.put(k.name(), k)));
  }

  /** The starting kit. */
  Level carrying(ItemKind... items) {
    return setUp(() -> kit.addAll(List.of(items)));
  }

  /** Piles items on a tile of the first floor, the last on top. */
  Level lying(int x, int y, ItemKind... items) {
    return also(floor -> Stream.of(items).forEach(item -> floor.item(item.name(), x, y)));
  }

  /** Adds to the first floor what its picture cannot show, such as two things on one tile. */
  Level also(Consumer<FloorMap.Builder> extra) {
    return setUp(() -> firstFloorExtras.add(extra));
  }

  Level traps(Effect... effects) {
    return setUp(() -> trapEffects = List.of(effects));
  }

  Level awarding(Achievement... extra) {
    return setUp(() -> achievements.addAll(List.of(extra)));
  }

  Level rules(Rules value) {
    return setUp(() -> rules = value);
  }

  Level options(Options value) {
    return setUp(() -> options = value);
  }

  Level trial(Trial value) {
    return setUp(() -> trial = value);
  }

  Level fourWay() {
    return options(new Options(true, false, false, true, 0));
  }

  Level seed(String value) {
    return setUp(() -> seed = value);
  }

  Level dark() {
    return setUp(() -> dark = true);
  }

  Level hp(int value) {
    return setUp(() -> hp = value);
  }

  Level attack(int value) {
    return setUp(() -> attack = value);
  }

  Level regenerateEvery(int value) {
    return setUp(() -> regenerateEvery = value);
  }

  Level food(int value) {
    return setUp(() -> food = value);
  }

  Level oil(int value) {
    return setUp(() -> oil = value);
  }

  Level ambushMultiplier(int value) {
    return setUp(() -> ambushMultiplier = value);
  }

  /** Plays a turn for each action. */
  Level play(Action... actions) {
    Game running = game();
    events.clear();
    for (Action action : actions) {
      running.play(action);
      events.addAll(running.knowledge().events());
    }
    return this;
  }

  Level play(int times, Action action) {
    return play(Collections.nCopies(times, action).toArray(Action[]::new));
  }

  /** Spends the game's first turn on a scroll with these effects. */
  Level cast(Effect... effects) {
    return carrying(scroll("scroll", effects)).play(use("scroll"));
  }

  Game game() {
    if (game == null) {
      Ruleset ruleset = content().withRules(rules);
      game = Game.start(ruleset, dungeon(ruleset));
      events.addAll(game.knowledge().events());
    }
    return game;
  }

  Knowledge known() {
    return game().knowledge();
  }

  Knowledge truth() {
    return game().reveal().everything();
  }

  PlayerState player() {
    return known().player();
  }

  Position position() {
    return new Position(player().x(), player().y());
  }

  int wounds() {
    return player().maxHp() - player().hp();
  }

  List<String> pack() {
    return known().pack().stream().map(SeenItem::name).toList();
  }

  /** The mind of the floor's first monster, in the order of the picture. */
  Revelation.Mind mind() {
    return game().reveal().minds().get(0);
  }

  SeenMonster monster() {
    return mind().monster();
  }

  /** The events of one type in all the turns of the last {@code play}. */
  <T extends Event> List<T> events(Class<T> type) {
    game();
    return events.stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** The log of all the turns of the last {@code play}, without achievements. */
  List<String> messages() {
    return events(Event.class).stream()
        .filter(event -> !(event instanceof Event.Achieved))
        .map(Messages::of)
        .filter(line -> line != null)
        .toList();
  }

  @Override
  public LevelAssert assertThat() {
    return new LevelAssert(this);
  }

  private Level setUp(Runnable change) {
    if (game != null) {
      throw new IllegalStateException("the game has started");
    }
    change.run();
    return this;
  }

  private Ruleset content() {
    List<ItemKind> items = new ArrayList<>();
    Stream.concat(ITEMS.stream(), kit.stream())
        .distinct()
        .forEachOrdered(kind -> items.add(numbered(kind, items.size())));
    List<String> kitNames = kit.stream().map(ItemKind::name).toList();
    List<Integer> levels = List.of(10, 30, 60);
    return new Ruleset(
        new RulesetRef("test@1", null),
        "",
        1000,
        new Hero(
            hp, attack, 0, 3, regenerateEvery, food, oil, ambushMultiplier, kitNames, levels, 4),
        new Scoring(30, 20),
        List.of(),
        terrains(trapEffects),
        List.copyOf(monsters.values()),
        items,
        Map.of(Category.POTION, POTION_LOOKS),
        achievements,
        List.of());
  }

  private Dungeon dungeon(Ruleset ruleset) {
    Dungeon.Builder dungeon = Dungeon.builder(seed).title("The Test").options(options);
    for (int i = 0; i < pictures.size(); i++) {
      var floor = Pictures.read(pictures.get(i), "Cellar " + (i + 1), ruleset).dark(dark);
      if (i == 0) {
        firstFloorExtras.forEach(extra -> extra.accept(floor));
      }
      dungeon.floor(floor.build());
    }
    return dungeon.trial(trial).build();
  }
}
