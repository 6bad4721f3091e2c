package dev.undercroft.cli.bench.stack;

import dev.undercroft.bots.Bot;
import dev.undercroft.bots.Decision;
import dev.undercroft.bots.ReferenceBot;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.views.wire.ActionJson;
import dev.undercroft.views.wire.Observation;
import dev.undercroft.views.wire.ObservationJson;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A game of {@code classic} by the explorer, as the bodies of its requests. */
record RequestScript(String seed, List<String> bodies, long answerBytes) {
  static final int SHORTEST = 500;

  private static final int COUNT = 16;
  private static List<RequestScript> all = List.of();

  static synchronized List<RequestScript> all() {
    if (all.isEmpty()) {
      all =
          IntStream.iterate(1, seed -> seed + 1)
              .mapToObj(seed -> of("" + seed))
              .filter(game -> game.bodies().size() >= SHORTEST)
              .limit(COUNT)
              .toList();
    }
    return all;
  }

  static RequestScript number(int number) {
    return all().get(number % COUNT);
  }

  static int meanAnswerBytes() {
    long turns = all().stream().mapToLong(game -> game.bodies().size()).sum();
    return (int) (all().stream().mapToLong(RequestScript::answerBytes).sum() / turns);
  }

  private static RequestScript of(String seed) {
    Ruleset classic = Rulesets.builtIn().named("classic");
    Game game =
        Game.start(classic, Dungeons.make(classic, DungeonSource.generated(classic.ref(), seed)));
    Bot bot = ReferenceBot.EXPLORER.create(classic, seed);
    List<String> bodies = new ArrayList<>();
    long answerBytes = 0;
    while (!game.over()) {
      Decision decision = bot.decide(Observation.of(game.knowledge()));
      game.play(decision.action());
      bodies.add(ActionJson.write(decision.action(), decision.reasoning()).toString());
      answerBytes += ObservationJson.answer(game.knowledge()).length;
    }
    return new RequestScript(seed, bodies, answerBytes);
  }
}
