package dev.undercroft.cli.report;

import dev.undercroft.cli.results.PairedDifference;
import dev.undercroft.ranking.ConfidenceSequence;
import dev.undercroft.ranking.Estimate;
import dev.undercroft.ranking.Histogram;
import dev.undercroft.ranking.Interval;
import dev.undercroft.ranking.SampleSize;
import dev.undercroft.ranking.exam.Rating;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One player's result minus another's.
 *
 * @param games the pairs, or with none the fewer games of the two
 * @param anytime the interval that holds whenever one stops; null for an exam
 * @param needed how many games each would need in all
 */
record Comparison(
    Player a,
    Player b,
    boolean paired,
    int games,
    Measure lead,
    @Nullable Measure anytime,
    boolean decided,
    OptionalInt needed) {

  /** Every two players that have a game that counts. */
  static List<Comparison> all(Evaluation run) {
    List<Player> players =
        run.players().stream().filter(each -> !each.counted().isEmpty()).toList();
    List<Comparison> all = new ArrayList<>();
    for (int i = 0; i < players.size(); i++) {
      for (int j = i + 1; j < players.size(); j++) {
        all.add(of(players.get(i), players.get(j), run.setting("track")));
      }
    }
    return all;
  }

  private static Comparison of(Player a, Player b, String track) {
    int fewer = Math.min(a.counted().size(), b.counted().size());
    if (a.ratings() != null && b.ratings() != null) {
      return ofRatings(a, b, fewer, a.ratings().overall(), b.ratings().overall());
    }
    Map<List<String>, Integer> ofA = byDungeon(a);
    Map<List<String>, Integer> ofB = byDungeon(b);
    List<List<String>> shared = ofA.keySet().stream().filter(ofB::containsKey).toList();
    if (shared.isEmpty()) {
      return unpaired(a, b, fewer);
    }
    int[] first = shared.stream().mapToInt(ofA::get).toArray();
    int[] second = shared.stream().mapToInt(ofB::get).toArray();
    var pairs =
        PairedDifference.of(
            first, second, ofA.size() + ofB.size() - 2 * shared.size(), track, track);
    int[] leads = IntStream.range(0, first.length).map(i -> first[i] - second[i]).toArray();
    return new Comparison(
        a,
        b,
        true,
        pairs.games(),
        new Measure(pairs.difference(), pairs.low(), pairs.high(), null),
        new Measure(pairs.difference(), pairs.anytimeLow(), pairs.anytimeHigh(), null),
        pairs.better() != null,
        leads.length < 2 ? OptionalInt.empty() : SampleSize.paired(Histogram.ofDifferences(leads)));
  }

  /** An exam adapts to its player, so its trials make no pairs. */
  private static Comparison ofRatings(Player a, Player b, int trials, Rating first, Rating second) {
    double lead = first.value() - second.value();
    Interval interval = first.minus(second);
    return new Comparison(
        a,
        b,
        false,
        trials,
        new Measure(lead, interval),
        null,
        decides(trials, interval),
        SampleSize.normal(trials, lead, lead - interval.low()));
  }

  /** Ranked games are on secret dungeons, and are compared as the leaderboard compares them. */
  private static Comparison unpaired(Player a, Player b, int games) {
    Interval interval = ConfidenceSequence.difference(a.scores(), b.scores());
    var lead = new Measure(a.scores().mean() - b.scores().mean(), interval);
    return new Comparison(
        a,
        b,
        false,
        games,
        lead,
        lead,
        decides(games, interval),
        SampleSize.unpaired(a.scores(), b.scores()));
  }

  private static boolean decides(int games, Interval lead) {
    return games >= Estimate.GAMES_TO_BE_RANKED && !lead.contains(0);
  }

  private static Map<List<String>, Integer> byDungeon(Player player) {
    Map<List<String>, Integer> scores = new HashMap<>();
    player.counted().forEach(game -> scores.putIfAbsent(game.dungeon(), game.score()));
    return scores;
  }

  /** How many more games each needs; null if it is decided, or cannot be said. */
  @Nullable Integer more() {
    return decided || needed.isEmpty()
        ? null
        : Integer.valueOf(Math.max(1, needed.getAsInt() - games));
  }

  String verdict(String unit) {
    if (decided) {
      return lead.value() > 0 ? "A is better" : "B is better";
    }
    Integer more = more();
    if (more != null) {
      return "Undecided: about " + Markup.counted(more, "more " + unit) + " each";
    }
    int missing = Estimate.GAMES_TO_BE_RANKED - games;
    if (missing > 0) {
      return "Undecided: at least " + Markup.counted(missing, "more " + unit) + " each";
    }
    return lead.value() == 0
        ? "Undecided: no difference seen"
        : "Undecided: over " + Markup.counted(SampleSize.MOST, unit) + " each";
  }
}
