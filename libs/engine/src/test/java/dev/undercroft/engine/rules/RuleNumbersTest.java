package dev.undercroft.engine.rules;

import static dev.undercroft.engine.Action.WAIT;
import static dev.undercroft.engine.Direction.EAST;
import static dev.undercroft.engine.Direction.WEST;
import static dev.undercroft.engine.rules.Actions.attack;
import static dev.undercroft.engine.rules.Actions.move;
import static dev.undercroft.engine.rules.Level.level;
import static dev.undercroft.engine.rules.MonsterBuilder.dummy;
import static dev.undercroft.engine.rules.MonsterBuilder.goblin;
import static dev.undercroft.engine.rules.Odds.LOW_ROLLS;
import static dev.undercroft.engine.rules.Odds.outcomes;
import static dev.undercroft.engine.rules.Odds.percent;
import static dev.undercroft.engine.rules.TestKinds.ALARM;
import static dev.undercroft.engine.rules.TestKinds.PLATE;
import static dev.undercroft.engine.rules.TestKinds.hurt;
import static dev.undercroft.engine.rules.TestKinds.inflict;
import static dev.undercroft.engine.rules.TestKinds.onMonsters;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.undercroft.engine.Awareness;
import dev.undercroft.engine.kinds.Effect;
import dev.undercroft.engine.kinds.RuleNumber;
import dev.undercroft.engine.kinds.Rules;
import dev.undercroft.engine.kinds.Status;
import dev.undercroft.engine.kinds.Trait;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Each number that a ruleset may set is measured by playing, at its default and at another value. A
 * new number does not compile until it has a gauge here.
 */
class RuleNumbersTest {
  private static final Effect CONFUSION = inflict(Status.CONFUSED, 5);

  /** Its open tiles form one path, which starts at the goblin. */
  private static final String MAZE =
      """
      g.....
      |||||.
      ......
      .|||||
      ......
      |||||.
      ......""";

  /** A number's released default, and a way to find its value by playing. */
  private record Gauge(int released, ToIntFunction<Rules> measure) {}

  @ParameterizedTest
  @EnumSource(RuleNumber.class)
  void aNumberKeepsItsReleasedDefault(RuleNumber number) {
    Gauge gauge = gauge(number);
    assertThat(gauge.measure().applyAsInt(Rules.DEFAULT)).isEqualTo(gauge.released());
  }

  @ParameterizedTest
  @EnumSource(RuleNumber.class)
  void playFollowsTheRulesetsNumber(RuleNumber number) {
    int other = number.byDefault() + 1;
    assertThat(gauge(number).measure().applyAsInt(Rules.DEFAULT.with(number, other)))
        .isEqualTo(other);
  }

  @ParameterizedTest
  @EnumSource(RuleNumber.class)
  void aNumberOutsideItsLimitsIsRefused(RuleNumber number) {
    for (int value : List.of(number.least() - 1, number.most() + 1)) {
      assertThatThrownBy(() -> Rules.DEFAULT.with(number, value))
          .hasMessageContaining(number.name());
    }
  }

  @Test
  void harmOfZeroNeitherWakesNorIsReported() {
    var game = level("@").rules(Rules.DEFAULT.with(RuleNumber.POISON_DAMAGE, 0));
    game.cast(inflict(Status.POISONED, 5), inflict(Status.ASLEEP, 5));
    assertThat(game.play(2, WAIT))
        .says("You are asleep, and the turn passes.", "You are asleep, and the turn passes.");
  }

  @Test
  void monstersSeeAsFarInTheDarkAsThePlayer() {
    var game = level("@..g....").dark().seed(LOW_ROLLS);
    game.rules(Rules.DEFAULT.with(RuleNumber.DARK_SIGHT, 3));
    assertThat(game.play(WAIT)).says("The goblin notices you.");
    assertThat(game.mind().visible().stream()).containsExactly(0, 1, 2, 3, 4, 5, 6);
  }

  private static Gauge gauge(RuleNumber number) {
    return switch (number) {
      case DAMAGE_SPREAD -> new Gauge(1, RuleNumbersTest::damageSpread);
      case LEAST_DAMAGE -> gauge(1, "@g", game -> game.carrying(PLATE).cast(ALARM).wounds());
      case POISON_DAMAGE -> gauge(1, "@", game -> game.cast(inflict(Status.POISONED, 5)).wounds());
      case FIRE_DAMAGE -> gauge(2, "@", game -> game.cast(inflict(Status.BURNING, 5)).wounds());
      case ROCK_DAMAGE -> gauge(8, "8\n.\n@", game -> game.play(2, WAIT).wounds());
      case HUNGRY_AT ->
          gauge(200, "@", game -> 210 - turnsUntil(game.food(210), () -> game.player().hungry()));
      case STARVE_DAMAGE -> gauge(1, "@", game -> game.food(1).play(5, WAIT).wounds());
      case STARVE_EVERY -> gauge(5, "@", game -> turnsUntil(game.food(1), () -> game.wounds() > 0));
      case MONSTER_REGENERATION -> gauge(1, "@d", RuleNumbersTest::regeneration);
      case LEVELS_PER_ATTACK -> gauge(2, "@ddd", RuleNumbersTest::firstLevelWithAttack);
      case PLAYER_STUMBLE_PERCENT ->
          chance(50, "@.", game -> game.cast(CONFUSION).play(move(EAST)).player().x() == 0);
      case MONSTER_STUMBLE_PERCENT ->
          chance(50, "@g", game -> game.cast(ALARM, onMonsters(CONFUSION)).wounds() == 0);
      case FALTER_PERCENT ->
          chance(
              25,
              "@g.",
              game -> game.cast(ALARM, onMonsters(inflict(Status.AFRAID, 5))).monster().x() == 1);
      case SPOT_PERCENT -> chance(75, "@g", game -> hunts(game.play(WAIT)));
      case SPOT_IN_DARK_PERCENT -> chance(20, "@g", game -> hunts(game.dark().play(WAIT)));
      case HEAR_STEP_PERCENT ->
          chance(10, "@.G", game -> hunts(game.with(goblin().hearing(1)).play(move(EAST))));
      case HEAR_FIGHT_PERCENT -> chance(30, "0@G", game -> hunts(game.play(attack(WEST))));
      case FIGHT_NOISE -> reach(2, "0@%sG", game -> hunts(game.play(attack(WEST))));
      case HOWL_RADIUS ->
          reach(8, "D%sg@", game -> hunts(game.with(goblin().that(Trait.HOWLS)).play(WAIT)));
      case PATIENCE ->
          gauge(15, "@#g", game -> 1 + turnsUntil(game.cast(ALARM), () -> !hunts(game)));
      case LONGEST_DETOUR -> new Gauge(24, RuleNumbersTest::longestDetour);
      case WANDER_EVERY ->
          gauge(
              4,
              "@#.g.\n##...",
              game ->
                  turnsUntil(
                      game.with(goblin().that(Trait.WANDERS)), () -> game.monster().y() == 1));
      case HIDDEN_SIGHT -> reach(1, "@%sg", game -> hunts(game.cast(inflict(Status.HIDDEN, 5))));
      case DARK_SIGHT -> reach(2, "@%sD", game -> !game.dark().known().monsters().isEmpty());
      case LAMP_RADIUS -> reach(5, "@%s&", game -> game.dark().known().lit(0, 0));
    };
  }

  private static Gauge gauge(int released, String picture, ToIntFunction<Level> measure) {
    return new Gauge(released, rules -> measure.applyAsInt(level(picture).rules(rules)));
  }

  private static Gauge chance(int released, String picture, Predicate<Level> happens) {
    return new Gauge(
        released, rules -> percent(seed -> happens.test(level(picture).rules(rules).seed(seed))));
  }

  /** The greatest distance at which a thing happens, as open ground is put in for the %s. */
  private static Gauge reach(int released, String picture, Predicate<Level> happens) {
    return new Gauge(
        released,
        rules ->
            (int)
                IntStream.range(0, 12)
                    .mapToObj(gap -> level(picture.replace("%s", ".".repeat(gap))))
                    .takeWhile(game -> happens.test(game.rules(rules).seed(LOW_ROLLS)))
                    .count());
  }

  private static int turnsUntil(Level game, BooleanSupplier done) {
    int turns = 0;
    for (; !done.getAsBoolean(); turns++) {
      game.play(WAIT);
    }
    return turns;
  }

  private static boolean hunts(Level game) {
    return game.monster().awareness() == Awareness.HUNTING;
  }

  private static int damageSpread(Rules rules) {
    Set<Integer> damages =
        outcomes(
            seed ->
                level("@g").rules(rules).seed(seed).with(goblin().attack(9)).cast(ALARM).wounds());
    assertThat(Collections.max(damages) - 9).isEqualTo(9 - Collections.min(damages));
    return Collections.max(damages) - 9;
  }

  private static int regeneration(Level game) {
    return game.with(dummy().that(Trait.REGENERATES)).cast(onMonsters(hurt(9))).monster().hp() - 1;
  }

  /** Each kill is worth one level. */
  private static int firstLevelWithAttack(Level game) {
    game.with(dummy().hp(1).experience(20));
    while (game.player().attack() == 0) {
      game.play(move(EAST));
    }
    return game.player().level();
  }

  /** How far along the maze a hidden player can stand, and the goblin still sets out. */
  private static int longestDetour(Rules rules) {
    // The maze's last row runs west, from its 21st step to its 26th.
    for (int steps = 26; steps >= 21; steps--) {
      int x = 26 - steps;
      var game = level(MAZE).rules(rules).fourWay().also(floor -> floor.start(x, 6));
      if (game.cast(ALARM, inflict(Status.HIDDEN, 5)).monster().x() == 1) {
        return steps;
      }
    }
    return 0;
  }
}
