package dev.undercroft.procgen.level;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Outcome;
import dev.undercroft.engine.PlayerState;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.SeenItem;
import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.Lesson;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.procgen.Dungeons;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each teaching level has a solution that wins whatever the dice and the disguises. */
class LessonsTest {
  private static final Ruleset DEPTHS = Rulesets.builtIn().named("depths");
  private static final int SEEDS = 200;

  /** A solution, and an attempt that ignores the lesson. */
  private record Attempts(Consumer<Game> heeding, Consumer<Game> heedless) {
    Attempts(String heeding, String heedless) {
      this(game -> play(game, heeding), game -> play(game, heedless));
    }
  }

  private static final Map<String, Attempts> LESSONS =
      Map.ofEntries(
          Map.entry("find-the-key", new Attempts("dccdc9reuuqlqq4l,5rccdz9lquqzzdz>", "lddddz>")),
          Map.entry("light-the-way", new Attempts("[use lantern]3rccrr3crrce4uerrcddzqu>", "18r>")),
          Map.entry(
              "arm-yourself",
              new Attempts(
                  game -> {
                    play(game, "q,[equip rune-blade]dd,[equip plate-armor]e");
                    goEast(game, () -> false);
                  },
                  game -> goEast(game, () -> false))),
          Map.entry(
              "dodge-the-blow",
              new Attempts(
                  game -> {
                    play(game, "r,[equip iron-sword]r,[equip wyrm-scale]");
                    goEast(game, () -> dodge(game));
                  },
                  game -> {
                    play(game, "r,[equip iron-sword]r,[equip wyrm-scale]");
                    goEast(game, () -> false);
                  })),
          Map.entry("one-boulder", new Attempts("reDDc3L3reer>", "8r>")),
          Map.entry("two-boulders", new Attempts("cUq6RllddlUq3Rzc3r>", "cUq5RlddlUq3Rzc3r>")),
          Map.entry("mind-the-traps", new Attempts("dcceuuecdcrreuecddceue>", "14r>")),
          Map.entry(
              "drink-in-time",
              new Attempts(
                  game -> crossSpikes(game, "r,", pack -> pack.get(pack.size() - 1)),
                  game -> goEast(game, () -> false))),
          Map.entry(
              "read-the-labels",
              new Attempts(
                  game -> {
                    play(game, "4(r,)");
                    game.play(
                        new Action.Use(
                            game.knowledge().pack().stream()
                                .filter(item -> item.category() == Category.SCROLL)
                                .findFirst()
                                .orElseThrow()
                                .name()));
                    crossSpikes(
                        game,
                        "",
                        pack ->
                            pack.stream()
                                .filter(item -> item.name().equals("health-potion"))
                                .findFirst()
                                .orElseThrow());
                  },
                  game -> goEast(game, () -> false))),
          Map.entry(
              "count-the-bottles",
              new Attempts(
                  game -> crossSpikes(game, "4(r,)", LessonsTest::twinOrKnownCure),
                  game -> goEast(game, () -> false))),
          Map.entry("let-them-sleep", new Attempts("6c4r6e>", "8r8r8r>")),
          Map.entry("put-out-the-light", new Attempts("4rrc6r9d>", "4rc6r9d>")));

  static List<String> names() {
    return DEPTHS.lessons().stream().map(Lesson::name).toList();
  }

  @Test
  void thereAreTwoForEachAbility() {
    assertThat(names()).containsExactlyInAnyOrderElementsOf(LESSONS.keySet());
    assertThat(
            DEPTHS.lessons().stream()
                .collect(Collectors.groupingBy(Lesson::ability, Collectors.counting()))
                .values())
        .hasSize(6)
        .containsOnly(2L);
  }

  @ParameterizedTest
  @MethodSource("names")
  void theSolutionWins(String name) {
    assertThat(wins(name, LESSONS.get(name).heeding())).isEqualTo(SEEDS);
  }

  @ParameterizedTest
  @MethodSource("names")
  void ignoringTheLessonMostlyFails(String name) {
    assertThat(wins(name, LESSONS.get(name).heedless())).isLessThan(SEEDS / 2);
  }

  @Test
  void restingWonTheFirstCountTheBottlesAndCannotWinTheNewOne() {
    Consumer<Game> resting = game -> goEast(game, () -> restIfWeak(game));
    Consumer<Game> oneCureThenResting =
        game -> {
          play(game, "4(r,)");
          String cure = twinOrKnownCure(game.knowledge().pack()).name();
          play(game, "6r[use " + cure + "]");
          resting.accept(game);
        };

    assertThat(wins("count-the-bottles@1", resting)).isEqualTo(SEEDS);
    assertThat(wins("Count the bottles", resting)).isZero();
    assertThat(wins("count-the-bottles", oneCureThenResting)).isZero();
  }

  @Test
  void aStoredGamesBareNameStillMeansTheFirstRevision() {
    assertThat(Levels.read(DEPTHS, "count-the-bottles").get(1).options().turnCap()).isEqualTo(500);
    assertThat(Levels.read(DEPTHS, "count-the-bottles@2").get(1).options().turnCap()).isEqualTo(40);
    assertThatThrownBy(() -> Levels.read(DEPTHS, "count-the-bottles@3"))
        .hasMessage("this release has no revision 3 of the teaching levels");
  }

  private static boolean restIfWeak(Game game) {
    boolean weak = game.knowledge().player().hp() <= 6;
    play(game, weak ? "." : "");
    return weak;
  }

  private static long wins(String name, Consumer<Game> attempt) {
    return IntStream.range(0, SEEDS)
        .filter(
            seed -> {
              Game game =
                  Game.start(
                      DEPTHS,
                      Dungeons.make(
                          DEPTHS,
                          DungeonSource.ofNewGame(DEPTHS.ref(), Integer.toString(seed), name, 1)));
              attempt.accept(game);
              return game.outcome() instanceof Outcome.Ended ended
                  && ended.ending() == Ending.VICTORY;
            })
        .count();
  }

  private static void play(Game game, String moves) {
    Moves.parse(moves).stream().takeWhile(action -> !game.over()).forEach(game::play);
  }

  /** Walks and fights along a passage, except on turns that something else takes. */
  private static void goEast(Game game, BooleanSupplier somethingElse) {
    while (!game.over()) {
      PlayerState player = game.knowledge().player();
      if (game.knowledge().terrain(player.x(), player.y()).role() == Role.PORTAL) {
        game.play(Action.ENTER_PORTAL);
      } else if (!somethingElse.getAsBoolean()) {
        play(game, "r");
      }
    }
  }

  private static boolean dodge(Game game) {
    PlayerState player = game.knowledge().player();
    boolean threatened = game.knowledge().threatened(player.x(), player.y());
    play(game, threatened ? "l" : "");
    return threatened;
  }

  private static void crossSpikes(
      Game game, String gather, Function<List<SeenItem>, SeenItem> cure) {
    play(game, gather);
    goEast(
        game,
        () -> {
          boolean nearDeath =
              game.knowledge().player().hp() <= 6
                  && game.knowledge().pack().stream()
                      .anyMatch(item -> item.category() == Category.POTION);
          if (nearDeath) {
            game.play(new Action.Use(cure.apply(game.knowledge().pack()).name()));
          }
          return nearDeath;
        });
  }

  private static SeenItem twinOrKnownCure(List<SeenItem> pack) {
    List<String> names = pack.stream().map(SeenItem::name).toList();
    return pack.stream()
        .filter(
            item ->
                item.name().equals("health-potion")
                    || Collections.frequency(names, item.name()) == 2)
        .findFirst()
        .orElseThrow();
  }
}
