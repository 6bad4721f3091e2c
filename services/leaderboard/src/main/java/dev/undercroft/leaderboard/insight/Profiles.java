package dev.undercroft.leaderboard.insight;

import dev.undercroft.engine.Track;
import dev.undercroft.leaderboard.board.BoardWorkers;
import dev.undercroft.leaderboard.board.Boards;
import dev.undercroft.leaderboard.board.Entry;
import dev.undercroft.leaderboard.board.Figures;
import dev.undercroft.leaderboard.board.Scope;
import dev.undercroft.leaderboard.board.Standing;
import dev.undercroft.leaderboard.export.Badge;
import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.service.errors.Ids;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/** Where entries stand on their boards. Call it through {@link BoardWorkers}. */
@Singleton
class Profiles {
  private final Boards boards;

  Profiles(Boards boards) {
    this.boards = boards;
  }

  /** The entry with the most games comes first. */
  List<Standing> standings(List<Entry> entries, RequestCost cost) {
    Set<UUID> ids = entries.stream().map(Entry::id).collect(Collectors.toSet());
    return entries.stream()
        .map(Scope::unfiltered)
        .distinct()
        .flatMap(scope -> boards.standings(scope, cost).stream())
        .filter(standing -> ids.contains(standing.entryId()))
        .sorted(Comparator.comparingInt(standing -> -standing.figures().games()))
        .toList();
  }

  Standing standing(Entry entry, RequestCost cost) {
    return standings(List.of(entry), cost).stream()
        .findFirst()
        .orElseThrow(() -> Ids.noSuch("entry"));
  }

  static Response badge(Standing standing) {
    Figures figures = standing.figures();
    String model = standing.modelId() == null ? "" : " (" + standing.modelId() + ")";
    // The marks go in the message: the label is the entrant's own text, and may be truncated.
    String claim = standing.vouched() ? ", vouched" : ", own claim";
    String marks = (model.isEmpty() ? "" : claim) + (standing.assisted() ? ", assisted" : "");
    String track = Track.named(standing.track()) == Track.GUIDED ? "" : " " + standing.track();
    String place = figures.provisional() ? "provisional" : "#" + standing.place().rank();
    String message =
        String.format(
            Locale.ROOT,
            "%s%s %s%s, %.1f [%.1f, %.1f]",
            standing.ruleset(),
            track,
            place,
            standing.human() ? " among people" : "",
            figures.meanScore(),
            figures.low(),
            figures.high());
    return Badge.answer(standing.agent() + model, message + marks, !figures.provisional());
  }
}
