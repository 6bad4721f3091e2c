package dev.undercroft.engine.rules;

import static dev.undercroft.engine.Action.ENTER_PORTAL;
import static dev.undercroft.engine.Action.WAIT;
import static dev.undercroft.engine.Direction.EAST;
import static dev.undercroft.engine.Direction.WEST;
import static dev.undercroft.engine.rules.Actions.attack;
import static dev.undercroft.engine.rules.Actions.move;
import static dev.undercroft.engine.rules.Actions.use;
import static dev.undercroft.engine.rules.Level.level;
import static dev.undercroft.engine.rules.MonsterBuilder.dummy;
import static dev.undercroft.engine.rules.MonsterBuilder.goblin;
import static dev.undercroft.engine.rules.MonsterBuilder.rat;
import static dev.undercroft.engine.rules.TestKinds.HEALING;
import static dev.undercroft.engine.rules.TestKinds.MAIL;
import static dev.undercroft.engine.rules.TestKinds.SPEAR;
import static dev.undercroft.engine.rules.TestKinds.VENOM;
import static dev.undercroft.engine.rules.TestKinds.achievement;
import static dev.undercroft.engine.rules.TestKinds.inflict;
import static dev.undercroft.engine.rules.TestKinds.onMonsters;
import static dev.undercroft.engine.rules.TestKinds.scroll;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.SeenMonster;
import dev.undercroft.engine.belief.Belief;
import dev.undercroft.engine.belief.Recollection;
import dev.undercroft.engine.kinds.Behaviour;
import dev.undercroft.engine.kinds.Deed;
import dev.undercroft.engine.kinds.Effect;
import dev.undercroft.engine.kinds.RuleNumber;
import dev.undercroft.engine.kinds.Rules;
import dev.undercroft.engine.kinds.Status;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Games drawn from what the player knows. Those of generated floors are tested with reviews. */
class BeliefTest {
  private static final Rules NO_CHANCE =
      Rules.DEFAULT
          .with(RuleNumber.DAMAGE_SPREAD, 0)
          .with(RuleNumber.SPOT_PERCENT, 100)
          .with(RuleNumber.FALTER_PERCENT, 0);

  static Stream<Named<Level>> gamesWithNothingHidden() {
    return Stream.of(
        named("slow", duel(goblin().speed(50))),
        named("fast", duel(goblin().speed(150))),
        named("shoots", duel(goblin().that(new Behaviour.Shoots(6, 2)))),
        named("summons", duel(goblin().that(new Behaviour.Summons("rat", 3, 2)))),
        named(
            "winds up", duel(goblin().that(new Behaviour.WindsUp(Behaviour.Shape.LINE, 6, 7, 3)))),
        named(
            "steals",
            level("@.g..").with(goblin().that(new Behaviour.Steals())).carrying(scroll("map"))),
        named("rockfall", level("8\n.\n.\n@")));
  }

  @ParameterizedTest
  @MethodSource("gamesWithNothingHidden")
  void withNothingHiddenAndNoChanceADrawPlaysOnAsTheGameDoes(Level level) {
    Game start = level.rules(NO_CHANCE).hp(200).game();
    for (int turn = 0; turn < 10; turn++) {
      assertPlaysOnAlike(start, Collections.nCopies(turn, WAIT));
    }
  }

  @Test
  void aMonstersStatusEndsWhenItWouldHave() {
    Game start =
        duel(goblin())
            .carrying(scroll("lull", onMonsters(inflict(Status.ASLEEP, 5))))
            .rules(NO_CHANCE)
            .hp(200)
            .game();
    assertPlaysOnAlike(start, List.of(WAIT, use("lull"), WAIT, WAIT));
  }

  @Test
  void aDrawKeepsWhatThePlayerHasSeenLearnedAndEarned() {
    Game start =
        level(
                """
            ..@r.......
            ...........
            """)
            .with(rat().hp(1))
            .awarding(achievement("ratter", Deed.KILL, null, 1, 7))
            .carrying(
                HEALING,
                VENOM,
                scroll(
                    "might",
                    new Effect.Raise(Effect.Stat.ATTACK, 2),
                    new Effect.Raise(Effect.Stat.DEFENSE, 3)))
            .dark()
            .game();
    String venom = start.knowledge().pack().get(1).name();
    Action[] actions = {attack(EAST), use("might"), move(EAST), move(EAST), move(EAST), use(venom)};
    Game real = start.copy();
    Stream.of(actions).forEach(real::play);

    Game drawn = believe(start, actions).draw("try");

    assertThat(seen(drawn)).isEqualTo(seen(real));
    assertThat(drawn.score()).isEqualTo(real.score()).isEqualTo(7);
    assertThat(drawn.knowledge().achievements()).isEqualTo(real.knowledge().achievements());
    assertThat(drawn.knowledge().identified()).isEqualTo(real.knowledge().identified()).hasSize(1);
  }

  @Test
  void lightFromALampThatIsOutOfSightShinesInADraw() {
    Game start = level("############\n#@........&#\n############").dark().game();

    assertThat(seen(believe(start).draw("try"))).isEqualTo(seen(start));
    assertThat(believe(start).draw("try").knowledge().lit(9, 1)).isTrue();
  }

  @Test
  void whatWasNeverSeenChangesNoDraw() {
    Game one = level("@.d#g.\n...#..").carrying(HEALING).seed("one").game();
    Game other = one.withOtherSecrets("other");
    assertThat(other.stateHash()).isNotEqualTo(one.stateHash());
    assertThat(believe(other).draw("try").stateHash())
        .isEqualTo(believe(one).draw("try").stateHash());
    assertThat(each(believe(one), game -> truth(game).monsters().size())).containsExactly(1);
  }

  @Test
  void anUnknownPotionIsAnyKindThatHasNotBeenLearned() {
    Game start = level("@.").carrying(HEALING, VENOM).game();
    Function<Game, String> last =
        game -> truth(game).pack().get(truth(game).pack().size() - 1).name();
    assertThat(each(believe(start), last)).containsExactlyInAnyOrder("healing", "venom", "water");
    Belief later = believe(start, use(start.knowledge().pack().get(0).name()));
    assertThat(each(later, last)).containsExactlyInAnyOrder("venom", "water");
  }

  @Test
  void aMonsterThatWentOutOfSightKeepsItsWoundsAndADeadOneStaysDead() {
    Game start = level("...r@d").with(dummy().hp(9), rat().hp(1)).ambushMultiplier(1).dark().game();
    Game drawn = believe(start, attack(WEST), attack(EAST), move(WEST), move(WEST)).draw("try");
    assertThat(drawn.knowledge().monsters()).isEmpty();
    assertThat(truth(drawn).monsters()).extracting(SeenMonster::hp).containsExactly(8);
  }

  @Test
  void aHunterStillWaitsAtTheTopOfTheStairs() {
    Game start = level("g.@>").above("<..").rules(NO_CHANCE).game();
    Game real = start.copy();
    Action[] flight = {WAIT, move(EAST), ENTER_PORTAL};
    Stream.of(flight).forEach(real::play);
    Game drawn = believe(start, flight).draw("try");
    real.play(ENTER_PORTAL);
    drawn.play(ENTER_PORTAL);
    assertThat(seenAfter(drawn, WAIT)).isEqualTo(seenAfter(real, WAIT));
    assertThat(drawn.knowledge().player().hp()).isLessThan(20);
  }

  @Test
  void monstersActInAnyOrderUntilTheyAreSeenToAct() {
    Game start = level("gg.....@").rules(NO_CHANCE).game();
    Function<Game, List<Integer>> columnsInOrder =
        game -> game.reveal().minds().stream().map(mind -> mind.monster().x()).toList();
    assertThat(each(believe(start), columnsInOrder)).hasSize(2);

    Game later = start.copy();
    Action[] waits = {WAIT, WAIT, WAIT};
    Stream.of(waits).forEach(later::play);
    assertThat(each(believe(start, waits), columnsInOrder))
        .containsExactly(columnsInOrder.apply(later));
  }

  @Test
  void otherDiceChangeTheRollsAlone() {
    Game start = level("@d").with(dummy().hp(900)).attack(5).game();
    assertThat(seen(start.withOtherDice("1"))).isEqualTo(seen(start));
    assertThat(
            IntStream.range(0, 20)
                .mapToObj(number -> seenAfter(start.withOtherDice("" + number), attack(EAST)))
                .distinct())
        .hasSize(3);
  }

  private static Level duel(MonsterBuilder monster) {
    return level("@.....g.").with(monster.attack(5)).carrying(SPEAR, MAIL);
  }

  private static void assertPlaysOnAlike(Game start, List<Action> before) {
    Game real = start.copy();
    before.forEach(real::play);
    Game drawn = believe(start, before.toArray(Action[]::new)).draw("try");
    for (int turn = 0; turn < 10; turn++) {
      assertThat(seenAfter(drawn, WAIT))
          .as("drawn at turn %d, %d turns on", before.size(), turn)
          .isEqualTo(seenAfter(real, WAIT));
    }
  }

  private static Belief believe(Game start, Action... actions) {
    Game game = start.copy();
    var recollection = new Recollection();
    recollection.watch(game.knowledge());
    for (Action action : actions) {
      game.play(action);
      recollection.watch(game.knowledge());
    }
    return recollection.belief(
        game.knowledge(),
        (floor, dice) -> {
          throw new AssertionError("a hand-made level has no sample");
        });
  }

  private static <T> Set<T> each(Belief belief, Function<Game, T> property) {
    return IntStream.range(0, 30).mapToObj(i -> belief.draw("" + i)).map(property).collect(toSet());
  }

  private static List<Object> seenAfter(Game game, Action action) {
    game.play(action);
    return seen(game);
  }

  private static List<Object> seen(Game game) {
    Knowledge known = game.knowledge();
    return List.of(Pictures.draw(known), known.player(), known.pack(), known.monsters());
  }

  private static Knowledge truth(Game game) {
    return game.reveal().everything();
  }
}
