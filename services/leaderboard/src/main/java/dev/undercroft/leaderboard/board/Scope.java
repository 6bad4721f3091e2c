package dev.undercroft.leaderboard.board;

import dev.undercroft.engine.Track;
import dev.undercroft.service.errors.Query;
import java.util.Optional;

/** Which entries and games a board is about. Ranks are among those alone. */
public record Scope(
    String ruleset,
    Track track,
    Period period,
    Optional<String> model,
    Optional<Boolean> assisted,
    Optional<Boolean> vouched,
    boolean people) {
  static Scope read(String ruleset, Query query) {
    return new Scope(
        ruleset,
        query.choice("track", Track.values()).orElse(Track.GUIDED),
        Period.read(query),
        query.text("model"),
        query.flag("assisted"),
        query.flag("vouched"),
        query.flag("people").orElse(false));
  }

  /** The board on which an entry stands when nothing is filtered. */
  public static Scope unfiltered(Entry entry) {
    return new Scope(
        entry.ruleset(),
        entry.track(),
        Period.ALL,
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        entry.human());
  }

  boolean includes(Entry entry) {
    return entry.human() == people
        && model.map(wanted -> wanted.equals(entry.modelId())).orElse(true)
        && assisted.map(wanted -> wanted == entry.assisted()).orElse(true)
        && vouched.map(wanted -> wanted == entry.vouched()).orElse(true);
  }
}
