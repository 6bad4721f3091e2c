package dev.undercroft.sessions.standings;

import static java.util.stream.Collectors.groupingBy;

import dev.undercroft.events.AgentRenamed;
import dev.undercroft.ranking.PairedRanking;
import dev.undercroft.ranking.PairedRanking.Place;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.sessions.contests.ContestDungeon;
import dev.undercroft.sessions.contests.Entrant;
import dev.undercroft.sessions.contests.StoredContest;
import dev.undercroft.sessions.standings.Progress.Played;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A contest's entrants by its dungeons, at one moment.
 *
 * @param lines best first
 */
record Table(
    StoredContest contest,
    List<ContestDungeon> dungeons,
    List<Played> played,
    List<Table.Line> lines) {
  /** After this time, a turn from before the freeze has been committed or has failed. */
  private static final Duration LONGEST_COMMIT = Duration.ofSeconds(15);

  /**
   * One entrant.
   *
   * @param games those that were dealt
   * @param scores one for each dungeon
   */
  record Line(ContestStanding standing, List<ContestGame> games, List<Integer> scores) {}

  static Table of(
      StoredContest contest,
      List<ContestDungeon> dungeons,
      List<Entrant> entrants,
      List<Played> played,
      Set<UUID> withHiddenText) {
    Map<UUID, List<Played>> byEntrant = played.stream().collect(groupingBy(Played::entrantId));
    Function<Entrant, List<Played>> gamesOf =
        entrant -> byEntrant.getOrDefault(entrant.id(), List.of());
    List<Place<Entrant>> places =
        PairedRanking.of(
            entrants, entrant -> scores(gamesOf.apply(entrant), contest.plan().games()));
    return new Table(
        contest,
        dungeons,
        played,
        IntStream.range(0, places.size())
            .mapToObj(
                i ->
                    line(
                        places,
                        i,
                        gamesOf.apply(places.get(i).entrant()),
                        contest.closed(),
                        withHiddenText))
            .toList());
  }

  /** Whether reading the games again would give the same. */
  boolean hasGamesOf(StoredContest later) {
    Instant freeze = contest.hiddenFrom();
    return contest.closed()
        || (freeze != null
            && freeze.equals(later.hiddenFrom())
            && contest.readAt().isAfter(freeze.plus(LONGEST_COMMIT)));
  }

  Table requireClosed() {
    if (!contest.closed()) {
      throw ApiError.of(409, "This contest has not closed yet. Ask again when it has.");
    }
    return this;
  }

  private static List<Integer> scores(List<Played> own, int dungeons) {
    List<Integer> scores = new ArrayList<>(Collections.nCopies(dungeons, 0));
    own.forEach(played -> scores.set(played.game().number() - 1, played.game().score()));
    return scores;
  }

  private static Line line(
      List<Place<Entrant>> places,
      int index,
      List<Played> own,
      boolean closed,
      Set<UUID> withHiddenText) {
    Place<Entrant> place = places.get(index);
    Entrant entrant = place.entrant();
    List<ContestGame> games = own.stream().map(Played::game).toList();
    List<ContestGame> running = games.stream().filter(game -> !game.finished()).toList();
    var standing =
        new ContestStanding(
            place.rank(),
            entrant.id(),
            entrant.agent(),
            entrant.human(),
            own.isEmpty()
                    || AgentRenamed.hides(entrant.agent())
                    || withHiddenText.contains(entrant.id())
                ? null
                : own.get(own.size() - 1).modelId(),
            games.size() - running.size(),
            place.total(),
            place.mean(),
            running.isEmpty() ? null : running.get(running.size() - 1),
            closed ? PairedRanking.behindLeader(places, index).orElse(null) : null,
            closed ? PairedRanking.aheadOfNext(places, index).orElse(null) : null);
    return new Line(standing, games, place.scores());
  }
}
