package dev.undercroft.leaderboard.board;

import static dev.undercroft.leaderboard.board.BoardWorkers.charged;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.undercroft.bots.play.ReferencePlayer;
import dev.undercroft.leaderboard.board.Tallies.EntryTally;
import dev.undercroft.leaderboard.board.Tallies.Exclusions;
import dev.undercroft.ranking.Ranking;
import dev.undercroft.service.costs.RequestCost;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Ranks tallies. Its methods wait for the database and compute, so call them through {@link
 * BoardWorkers}.
 */
@Singleton
public class Boards {
  /** A reference bot, or all signed-in people together. */
  record Baseline(
      @Schema(enumeration = {"explorer", "greedy", "random", "people"}) String name,
      @JsonUnwrapped Figures figures,
      @JsonUnwrapped CallFigures calls) {}

  /** The bot {@code first}. It is no {@link Baseline}, whose names clients know as a closed set. */
  record FirstBaseline(@JsonUnwrapped Figures figures, @JsonUnwrapped CallFigures calls) {}

  /**
   * @param modelIds those that the board could be filtered by
   */
  record Board(
      List<Standing> entries,
      List<Baseline> baselines,
      @Nullable FirstBaseline first,
      List<String> modelIds) {}

  record ModelStanding(
      @JsonUnwrapped BoardPlace place,
      String modelId,
      int entries,
      @JsonUnwrapped Figures figures,
      @JsonUnwrapped CallFigures calls) {}

  private record Rated<T>(T subject, Figures figures, CallFigures calls) {
    Rated(T subject, Tally tally) {
      this(subject, Figures.of(tally), CallFigures.of(tally.calls()));
    }
  }

  private final Tallies tallies;

  Boards(Tallies tallies) {
    this.tallies = tallies;
  }

  Board board(Scope scope, RequestCost cost) {
    List<EntryTally> all = charged(cost, tallies.ofBoard(scope));
    List<String> modelIds =
        all.stream()
            .map(line -> line.entry().modelId())
            .filter(Objects::nonNull)
            .distinct()
            .sorted()
            .toList();
    Map<String, Tally> bots = new TreeMap<>(charged(cost, tallies.ofBots(scope)));
    Tally first = bots.remove(ReferencePlayer.FIRST.word());
    return new Board(
        standings(scope, all, cost),
        baselines(bots, all),
        first == null ? null : new FirstBaseline(Figures.of(first), CallFigures.of(first.calls())),
        modelIds);
  }

  public List<Standing> standings(Scope scope, RequestCost cost) {
    return standings(scope, charged(cost, tallies.ofBoard(scope)), cost);
  }

  /** The games of all vouched entries of each model id, pooled. */
  List<ModelStanding> byModel(Scope scope, RequestCost cost) {
    Map<String, List<Tally>> models = new TreeMap<>();
    for (EntryTally line : charged(cost, tallies.ofBoard(scope))) {
      Entry entry = line.entry();
      if (entry.vouched() && entry.modelId() != null && scope.includes(entry)) {
        models.computeIfAbsent(entry.modelId(), model -> new ArrayList<>()).add(line.tally());
      }
    }
    return ranked(models.entrySet().stream(), model -> sum(model.getValue().stream()), cost)
        .map(
            place ->
                new ModelStanding(
                    BoardPlace.of(place),
                    place.entry().subject().getKey(),
                    place.entry().subject().getValue().size(),
                    place.entry().figures(),
                    place.entry().calls()))
        .toList();
  }

  private List<Standing> standings(Scope scope, List<EntryTally> all, RequestCost cost) {
    Map<UUID, Exclusions> exclusions = charged(cost, tallies.exclusions(scope.period()));
    return ranked(
            all.stream().filter(line -> scope.includes(line.entry())), EntryTally::tally, cost)
        .map(place -> standing(place, exclusions))
        .toList();
  }

  private static Standing standing(
      Ranking.Place<Rated<EntryTally>> place, Map<UUID, Exclusions> exclusions) {
    EntryTally line = place.entry().subject();
    Entry entry = line.entry();
    Exclusions own = exclusions.getOrDefault(entry.id(), Exclusions.NONE);
    return new Standing(
        BoardPlace.of(place),
        entry.id(),
        entry.agent(),
        entry.modelId(),
        entry.ruleset(),
        place.entry().figures(),
        entry.human(),
        entry.vouched(),
        entry.assisted(),
        line.otherEntries(),
        own.total(),
        own.latest(),
        entry.track().word(),
        place.entry().calls(),
        line.openGames());
  }

  private static List<Baseline> baselines(Map<String, Tally> bots, List<EntryTally> all) {
    Map<String, Tally> players = new TreeMap<>(bots);
    players.put(
        "people", sum(all.stream().filter(line -> line.entry().human()).map(EntryTally::tally)));
    return players.entrySet().stream()
        .filter(player -> player.getValue().scores().size() > 0)
        .map(player -> new Rated<>(player.getKey(), player.getValue()))
        .map(player -> new Baseline(player.subject(), player.figures(), player.calls()))
        .sorted(Comparator.comparingDouble(baseline -> -baseline.figures().meanScore()))
        .toList();
  }

  private static <T> Stream<Ranking.Place<Rated<T>>> ranked(
      Stream<T> subjects, Function<T, Tally> tallyOf, RequestCost cost) {
    List<Rated<T>> rated =
        subjects
            .map(
                subject -> {
                  cost.check();
                  return new Rated<>(subject, tallyOf.apply(subject));
                })
            .toList();
    return Ranking.of(rated, one -> one.figures().estimate()).stream();
  }

  private static Tally sum(Stream<Tally> parts) {
    return parts.reduce(Tally.NONE, Tally::plus);
  }
}
