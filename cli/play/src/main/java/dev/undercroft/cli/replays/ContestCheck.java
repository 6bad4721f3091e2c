package dev.undercroft.cli.replays;

import static java.util.Objects.requireNonNull;

import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Seeds;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.ranking.PairedRanking;
import dev.undercroft.ranking.PairedRanking.PairedDifference;
import dev.undercroft.ranking.PairedRanking.Place;
import dev.undercroft.replay.ContestArchive;
import dev.undercroft.replay.ContestArchive.ArchivedDungeon;
import dev.undercroft.replay.ContestArchive.ArchivedGame;
import dev.undercroft.replay.ContestArchive.ArchivedStanding;
import dev.undercroft.replay.ContestArchive.Gap;
import dev.undercroft.replay.ContestArchive.Head;
import dev.undercroft.replay.Verdict;
import dev.undercroft.replay.Verifier;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Checks a contest's archive: each seed against its hash, each game by playing it, and the
 * standings against the games.
 */
final class ContestCheck implements Consumer<ArchivedGame> {
  /** Another program may have rounded the means and intervals as it saved the file. */
  private static final double TOLERANCE = 1e-6;

  private final Head head;
  private final Map<DungeonSource, Dungeon> dungeons = new HashMap<>();
  private final Verifier verifier =
      new Verifier(
          (ruleset, source) ->
              dungeons.computeIfAbsent(source, same -> Dungeons.make(ruleset, source)));

  /** By entrant, then by the dungeon's number. */
  private final Map<String, Map<Integer, Integer>> scores = new HashMap<>();

  private @Nullable String difference;

  private ContestCheck(Head head) {
    this.head = head;
    if (head.dungeons().isEmpty()) {
      throw new BadInput("a contest has at least one dungeon");
    }
    for (int i = 0; i < head.dungeons().size(); i++) {
      ArchivedDungeon dungeon = head.dungeons().get(i);
      require(
          Seeds.hash(dungeon.seed()).equals(dungeon.seedHash()),
          "dungeon %d: its seed does not give its hash".formatted(i + 1));
    }
    for (ArchivedStanding standing : head.standings()) {
      require(
          scores.put(standing.entrantId(), new HashMap<>()) == null,
          standing.agent() + " is in the standings twice");
    }
  }

  /** Throws {@link BadInput}, naming the file, if it cannot be read or played at all. */
  static ContestCheck of(Path file) {
    ContestCheck check = ContestArchive.read(file, ContestCheck::new);
    if (check.matches()) {
      check.checkStandings();
    }
    return check;
  }

  boolean matches() {
    return difference == null;
  }

  /** One line. The file's text cannot move the terminal's cursor. */
  String finding() {
    String line =
        matches()
            ? "verified: the contest \"%s\" on %s. Dungeons: %d, entrants: %d, games: %d"
                .formatted(
                    head.title(),
                    head.ruleset(),
                    head.dungeons().size(),
                    scores.size(),
                    scores.values().stream().mapToInt(Map::size).sum())
            : "does not match. " + difference;
    return line.replaceAll("\\p{Cc}", " ");
  }

  @Override
  public void accept(ArchivedGame game) {
    Map<Integer, Integer> own = scores.get(game.entrantId());
    String name = "game " + game.gameId() + ": ";
    require(own != null, name + "its entrant is not in the standings");
    require(
        game.number() >= 1 && game.number() <= head.dungeons().size(),
        name + "the contest has no dungeon " + game.number());
    if (own != null && matches()) {
      require(
          own.put(game.number(), game.score()) == null,
          name + "its entrant has played dungeon " + game.number() + " twice");
      Verdict verdict = verifier.verify(game.replay(head));
      require(verdict.matches(), name + verdict.difference());
    }
  }

  private void checkStandings() {
    List<Place<ArchivedStanding>> places = PairedRanking.of(head.standings(), this::scoresOf);
    for (Place<ArchivedStanding> place : places) {
      ArchivedStanding claimed = place.entrant();
      compare(claimed, "games", claimed.games(), gamesOf(claimed).size());
      compare(claimed, "totalScore", claimed.totalScore(), place.total());
      compare(claimed, "meanScore", claimed.meanScore(), place.mean());
    }
    for (int i = 0; i < places.size(); i++) {
      ArchivedStanding claimed = places.get(i).entrant();
      compare(claimed, "rank", claimed.rank(), places.get(i).rank());
      require(
          claimed.equals(head.standings().get(i)),
          "the standings are out of order at " + claimed.agent());
      compareGaps(
          claimed,
          "behindLeader",
          claimed.behindLeader(),
          PairedRanking.behindLeader(places, i).orElse(null));
      compareGaps(
          claimed,
          "aheadOfNext",
          claimed.aheadOfNext(),
          PairedRanking.aheadOfNext(places, i).orElse(null));
    }
  }

  private Map<Integer, Integer> gamesOf(ArchivedStanding entrant) {
    return requireNonNull(scores.get(entrant.entrantId()));
  }

  private List<Integer> scoresOf(ArchivedStanding entrant) {
    return IntStream.rangeClosed(1, head.dungeons().size())
        .mapToObj(number -> gamesOf(entrant).getOrDefault(number, 0))
        .toList();
  }

  private void compareGaps(
      ArchivedStanding entrant,
      String field,
      @Nullable Gap claimed,
      @Nullable PairedDifference found) {
    require(
        (claimed == null) == (found == null),
        "%s: %s should be %s"
            .formatted(entrant.agent(), field, found == null ? "absent" : "there"));
    if (claimed != null && found != null) {
      compare(entrant, field + ".mean", claimed.mean(), found.mean());
      compare(entrant, field + ".low", claimed.low(), found.low());
      compare(entrant, field + ".high", claimed.high(), found.high());
    }
  }

  private void compare(ArchivedStanding entrant, String field, Number claimed, Number found) {
    require(
        Math.abs(claimed.doubleValue() - found.doubleValue()) <= TOLERANCE,
        "%s: the standings claim %s %s, but the games give %s"
            .formatted(entrant.agent(), field, claimed, found));
  }

  /** Keeps the first difference. */
  private void require(boolean holds, String otherwise) {
    if (!holds && difference == null) {
      difference = otherwise;
    }
  }
}
