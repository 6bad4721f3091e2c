package dev.undercroft.cli.bench.models;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.knuddels.jtokkit.Encodings;
import com.knuddels.jtokkit.api.Encoding;
import com.knuddels.jtokkit.api.EncodingType;
import dev.undercroft.bots.Bot;
import dev.undercroft.bots.Bots;
import dev.undercroft.cli.bench.Bench;
import dev.undercroft.cli.bench.Benchmark;
import dev.undercroft.cli.system.Failure;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.views.affordances.Affordances;
import dev.undercroft.views.input.Input;
import dev.undercroft.views.input.Inputs;
import dev.undercroft.views.input.Played;
import dev.undercroft.views.scene.Scene;
import dev.undercroft.views.wire.Observation;
import dev.undercroft.views.wire.ObservationJson;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A game by the contract's six routes, as {@code explorer} plays it, against the same dungeon by
 * always taking the first affordance. Tokens are those of the o200k_base encoding.
 */
public final class TokensBenchmark implements Benchmark {
  private static final int GAMES_OF_CLASSIC = 100;
  private static final int GAMES_OF_DEPTHS = 20;
  private static final int QUICK_GAMES = 4;

  /** Counting every turn would take an hour, so one turn in this many is counted. */
  private static final int SAMPLE_EVERY = 100;

  private final Encoding tokenizer =
      Encodings.newLazyEncodingRegistry().getEncoding(EncodingType.O200K_BASE);

  private record ByContract(
      int calls, int score, int samples, long observationTokens, long sceneTokens) {
    double tokens() {
      return (double) calls * observationTokens / samples;
    }
  }

  private record ByAffordances(int calls, int score, long tokens) {}

  private record Pair(ByContract contract, ByAffordances affordances) {}

  @Override
  public void run(Bench bench) {
    for (String name : List.of("classic", "depths")) {
      Ruleset ruleset = Rulesets.builtIn().named(name);
      int games =
          bench.quick() ? QUICK_GAMES : name.equals("classic") ? GAMES_OF_CLASSIC : GAMES_OF_DEPTHS;
      bench.progress("Playing " + games + " dungeons of " + name + " both ways...");
      List<Pair> pairs =
          IntStream.rangeClosed(1, games).parallel().mapToObj(seed -> play(ruleset, seed)).toList();
      double samples = mean(pairs, pair -> pair.contract.samples);
      String prefix = "tokens." + name;
      bench.report(
          prefix + ".scene",
          mean(pairs, pair -> pair.contract.sceneTokens) / samples,
          mean(pairs, pair -> pair.contract.observationTokens) / samples,
          "tokens a view");
      bench.report(
          prefix + ".calls",
          mean(pairs, pair -> pair.affordances.calls),
          mean(pairs, pair -> pair.contract.calls),
          "calls a game");
      bench.report(
          prefix + ".score",
          mean(pairs, pair -> pair.affordances.score),
          mean(pairs, pair -> pair.contract.score),
          "points a game");
      bench.report(
          prefix + ".game",
          mean(pairs, pair -> pair.affordances.tokens),
          mean(pairs, pair -> pair.contract.tokens()),
          "tokens a game");
    }
  }

  private Pair play(Ruleset ruleset, int number) {
    String seed = Integer.toString(number);
    Game game =
        Game.start(ruleset, Dungeons.make(ruleset, DungeonSource.generated(ruleset.ref(), seed)));
    return new Pair(
        byContract(game.copy(), Bots.named("explorer").create(ruleset, seed), number),
        byAffordances(game));
  }

  /** Each game samples other turns, so that all stages of a game count alike. */
  private ByContract byContract(Game game, Bot bot, int phase) {
    Knowledge known = game.knowledge();
    int samples = 0;
    long observations = 0;
    long scenes = 0;
    while (!game.over()) {
      game.play(bot.decide(Observation.of(known)).action());
      if ((game.turn() + phase) % SAMPLE_EVERY == 0 || (game.over() && samples == 0)) {
        samples++;
        observations += tokenizer.countTokens(new String(ObservationJson.bytes(known), UTF_8));
        scenes += tokenizer.countTokens(Scene.of(known).text());
      }
    }
    return new ByContract(game.turn(), game.score(), samples, observations, scenes);
  }

  /** Counts all that a model reads on each call: the report, the scene and the choices. */
  private ByAffordances byAffordances(Game game) {
    Knowledge known = game.knowledge();
    int calls = 0;
    long tokens = 0;
    for (; !game.over(); calls++) {
      Played played =
          Inputs.play(game, new Input.ByAffordance(Affordances.of(known).list().get(0).id()));
      if (played.actions().isEmpty()) {
        throw new Failure("the first affordance played nothing: " + played.stop().because());
      }
      tokens += tokenizer.countTokens(played.text(known));
    }
    return new ByAffordances(calls, game.score(), tokens);
  }

  private static double mean(List<Pair> pairs, ToDoubleFunction<Pair> figure) {
    return pairs.stream().mapToDouble(figure).average().orElseThrow();
  }
}
