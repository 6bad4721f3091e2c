package dev.undercroft.cli.bench.review;

import dev.undercroft.bots.play.ReferencePlayer;
import dev.undercroft.cli.bench.Bench;
import dev.undercroft.cli.bench.review.CheckedReview.Advice;
import dev.undercroft.cli.bench.review.CheckedReview.Claim;
import dev.undercroft.cli.system.Failure;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Outcome;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Track;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.review.Reviewer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Whether reviews of depths find mistakes, stay quiet, tell the truth and are quick. */
public final class ReviewBenchmark {
  private static final int PLANTED_OF_A_KIND = 12;
  private static final int WON_GAMES = 12;
  private static final int TIMED_GAMES = 13;
  private static final int WEAK_GAMES = 15;
  private static final int SEEDS_SEARCHED = 500;

  private final Bench bench;
  private final Ruleset depths = Rulesets.builtIn().named("depths");
  private final Reviewer reviewer = new Reviewer();
  private final List<CheckedReview> all = new ArrayList<>();
  private final List<String> missed = new ArrayList<>();

  /** They come first in {@link #all}. */
  private int plantedGames;

  private record Search(Blunder blunder, boolean gotAway, boolean found, CheckedReview checked) {}

  private ReviewBenchmark(Bench bench) {
    this.bench = bench;
  }

  /** It fails if a target is missed. A quick run has too few games to judge by. */
  public static void run(Bench bench) {
    var benchmark = new ReviewBenchmark(bench);
    benchmark.planted();
    benchmark.falseAlarms();
    benchmark.time();
    benchmark.weakPlayers();
    benchmark.truth();
    benchmark.speed();
    if (!bench.quick() && !benchmark.missed.isEmpty()) {
      throw new Failure(String.join("; ", benchmark.missed));
    }
  }

  private void planted() {
    bench.progress("Planting mistakes in the explorer's games...");
    Blunder[] kinds = Blunder.values();
    List<Search> searches =
        each(
            bench.quick() ? 2 : kinds.length * PLANTED_OF_A_KIND,
            i -> plant(i, kinds[i / 2 % kinds.length], i % 2 == 0));
    searches.forEach(search -> all.add(search.checked()));
    plantedGames = searches.size();
    String of = "% of " + searches.size() + " found within three turns";
    atLeast("review.planted", percent(searches, Search::found), 85, of);
    found("got-away", searches, Search::gotAway);
    found("died", searches, search -> !search.gotAway());
    for (Blunder kind : kinds) {
      found(kind.word(), searches, search -> search.blunder() == kind);
    }
  }

  private Search plant(int number, Blunder blunder, boolean getsAway) {
    PlantedGame game =
        firstOf(
            attempt ->
                PlantedGame.plant(start("planted-" + number + "-" + attempt), blunder, getsAway));
    CheckedReview checked = CheckedReview.of(reviewer, game.start(), game.actions());
    return new Search(blunder, getsAway, game.isFoundBy(checked.review()), checked);
  }

  private void found(String name, List<Search> searches, Predicate<Search> wanted) {
    List<Search> some = searches.stream().filter(wanted).toList();
    if (!some.isEmpty()) {
      bench.report(
          "review.planted." + name,
          percent(some, Search::found),
          percent(searches, Search::found),
          "% of " + some.size() + ", against all");
    }
  }

  private void falseAlarms() {
    bench.progress("Reviewing games that the explorer won...");
    List<CheckedReview> won =
        each(bench.quick() ? 1 : WON_GAMES, i -> firstOf(attempt -> won(i + "-" + attempt)));
    all.addAll(won);
    double mistakes = mean(won, checked -> checked.review().mistakes().size());
    under("review.won", mistakes, 1, "mistakes a game in " + won.size() + " won games");
  }

  private @Nullable CheckedReview won(String name) {
    Game start = start("won-" + name);
    var real = new RealDungeon(start);
    List<Action> actions = PlantedGame.playOn(real, List.of(), Integer.MAX_VALUE);
    return real.game.outcome() instanceof Outcome.Ended ended && ended.ending() == Ending.VICTORY
        ? CheckedReview.of(reviewer, start, actions)
        : null;
  }

  private void time() {
    bench.progress("Timing reviews of whole games...");
    List<CheckedReview> timed = reviews("explorer", bench.quick() ? 1 : TIMED_GAMES);
    double[] seconds = timed.stream().mapToDouble(CheckedReview::seconds).sorted().toArray();
    String unit = "s of one core, the median of " + timed.size() + " games";
    under("review.time", seconds[seconds.length / 2], 5, unit);
    bench.report(
        "review.time.slowest",
        all.stream().mapToDouble(CheckedReview::seconds).max().orElseThrow(),
        seconds[seconds.length / 2],
        "s, against the median");
  }

  private void weakPlayers() {
    bench.progress("Reviewing games of greedy and first...");
    for (String player : List.of("greedy", "first")) {
      reviews(player, bench.quick() ? 1 : WEAK_GAMES);
    }
  }

  private List<CheckedReview> reviews(String player, int games) {
    List<CheckedReview> reviews =
        each(
            games,
            i -> {
              Game start = start(player + "-" + i);
              List<Action> actions =
                  ReferencePlayer.named(player)
                      .play(depths, start.dungeon(), Track.GUIDED)
                      .actions();
              return CheckedReview.of(reviewer, start, actions);
            });
    all.addAll(reviews);
    return reviews;
  }

  private void truth() {
    List<Advice> advice = all.stream().flatMap(checked -> checked.advice().stream()).toList();
    List<Advice> unplanted =
        all.stream().skip(plantedGames).flatMap(checked -> checked.advice().stream()).toList();
    String of = " of " + advice.size() + " mistakes";
    under(
        "review.error", 100 * mean(advice, it -> it.better().error()), 10, "points, the mean" + of);
    bench.report(
        "review.error.played",
        100 * mean(advice, it -> it.played().error()),
        100 * mean(advice, it -> it.better().error()),
        "points for the move played, against the advice");
    bench.report(
        "review.bias",
        100 * mean(advice, it -> it.better().claimed()),
        100 * mean(advice, it -> it.better().real()),
        "% survive the advice as claimed, against the real dungeon");
    atLeast("review.helps", percent(advice, Advice::helps), 95, "%" + of);
    bench.report(
        "review.helps.unplanted",
        percent(unplanted, Advice::helps),
        percent(advice, Advice::helps),
        "% of the " + unplanted.size() + " in games with nothing planted, against all");
    List<Claim> danger = all.stream().flatMap(checked -> checked.danger().stream()).toList();
    bench.report(
        "review.error.danger",
        100 * mean(danger, Claim::error),
        100 * mean(advice, it -> it.better().error()),
        "points at " + danger.size() + " turns near the end, against the advice");
  }

  /** The explorer's time includes the engine's, since each of its turns is played. */
  private void speed() {
    long turns = 0;
    long deciding = 0;
    long replaying = 0;
    for (int i = 0; i < (bench.quick() ? 1 : TIMED_GAMES); i++) {
      Game start = start("explorer-" + i);
      // Floors are made on demand, which is no part of either time.
      start.dungeon().floors().get(depths.floors().size() - 1);
      long began = CheckedReview.cpuNanos();
      List<Action> actions =
          ReferencePlayer.named("explorer").play(depths, start.dungeon(), Track.GUIDED).actions();
      long decided = CheckedReview.cpuNanos();
      actions.forEach(start::play);
      replaying += CheckedReview.cpuNanos() - decided;
      deciding += decided - began;
      turns += actions.size();
    }
    bench.report(
        "review.explorer",
        1e9 * turns / deciding,
        1e9 * turns / replaying,
        "turns/s decided and played, against the engine alone");
  }

  private Game start(String name) {
    String seed = "review-" + bench.seed() + "-" + name;
    return Game.start(
        depths, Dungeons.onDemand(depths, DungeonSource.generated(depths.ref(), seed)));
  }

  private void atLeast(String name, double value, double target, String unit) {
    bench.report(name, value, target, unit + ", against the target");
    if (value < target) {
      missed.add(name + " is under its target");
    }
  }

  private void under(String name, double value, double limit, String unit) {
    bench.report(name, value, limit, unit + ", against the limit");
    if (value >= limit) {
      missed.add(name + " is over its limit");
    }
  }

  private static <T> List<T> each(int count, IntFunction<T> job) {
    return IntStream.range(0, count).parallel().mapToObj(job).toList();
  }

  private static <T> T firstOf(IntFunction<@Nullable T> attempt) {
    return IntStream.range(0, SEEDS_SEARCHED)
        .mapToObj(attempt)
        .filter(Objects::nonNull)
        .findFirst()
        .orElseThrow(() -> new Failure("no seed gave a game that the benchmark needs"));
  }

  private static <T> double mean(List<T> values, ToDoubleFunction<T> measure) {
    return values.stream().mapToDouble(measure).average().orElse(Double.NaN);
  }

  private static <T> double percent(List<T> values, Predicate<T> holds) {
    return 100 * mean(values, value -> holds.test(value) ? 1 : 0);
  }
}
