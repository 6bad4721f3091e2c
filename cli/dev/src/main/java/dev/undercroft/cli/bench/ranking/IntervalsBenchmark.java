package dev.undercroft.cli.bench.ranking;

import dev.undercroft.bots.ReferenceBot;
import dev.undercroft.cli.bench.Bench;
import dev.undercroft.cli.bench.Benchmark;
import dev.undercroft.ranking.Simulation;
import java.util.List;
import java.util.Locale;

/**
 * The ranking's simulation on the reference bots' real scores, with Student's interval as the peer.
 */
public final class IntervalsBenchmark implements Benchmark {
  @Override
  public void run(Bench bench) {
    for (String ruleset : List.of("classic", "depths")) {
      for (ReferenceBot bot : ReferenceBot.values()) {
        String agent = "intervals/" + bot.word() + "/" + ruleset;
        Simulation simulation =
            new Simulation(
                RealGames.of(bot, ruleset, bench.quick() ? 20 : 200), bench.quick() ? 50 : 1000, 1);
        bench.progress(
            String.format(Locale.ROOT, "%s: true mean %.1f", agent, simulation.trueMean()));
        reportIntervals(bench, agent, simulation);
        if (bot == ReferenceBot.EXPLORER) {
          reportTricks(bench, agent, simulation);
        }
      }
    }
  }

  private static void reportIntervals(Bench bench, String agent, Simulation simulation) {
    for (int games : List.of(10, 30, 100)) {
      Simulation.Intervals intervals = simulation.intervals(games);
      bench.report(
          agent + "/coverage-" + games,
          intervals.coverage(),
          intervals.studentCoverage(),
          "share of runs, against Student");
      bench.report(
          agent + "/width-" + games,
          intervals.width(),
          intervals.studentWidth(),
          "points, against Student");
    }
    Simulation.Overclaims lucky = simulation.stoppingWhenAhead(200);
    bench.report(
        agent + "/stopping-overclaims",
        lucky.ours(),
        lucky.student(),
        "share of runs, against Student");
  }

  private static void reportTricks(Bench bench, String agent, Simulation simulation) {
    Simulation.Gain quitting = simulation.abandoningBadStarts(30, true);
    bench.report(
        agent + "/abandoning",
        quitting.withTrick(),
        quitting.without(),
        "lower end, against playing on");
    Simulation.Gain naive = simulation.abandoningBadStarts(30, false);
    bench.report(
        agent + "/abandoning-if-uncounted",
        naive.withTrick(),
        naive.without(),
        "lower end, against playing on");
    Simulation.Gain names = simulation.manyNames(20, 30, 30);
    bench.report(
        agent + "/twenty-names", names.withTrick(), names.without(), "lower end, against one name");
    bench.report(
        agent + "/twenty-names-overclaims",
        names.overclaims(),
        0.025,
        "share of runs, against one name's bound");
    Simulation.Gain sameCost = simulation.manyNames(20, 30, 600);
    bench.report(
        agent + "/twenty-names-same-cost",
        sameCost.withTrick(),
        sameCost.without(),
        "lower end, against one name with all 600 games");
  }
}
