package dev.undercroft.spectator.race;

import static java.util.Objects.requireNonNull;

import dev.undercroft.spectator.catalogue.PublicGame;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "Finished games of one dungeon, in the order that they began.")
record Lineup(String title, String ruleset, String seed, List<LineupGame> games) {
  record LineupGame(UUID gameId, String agent) {}

  record Lineups(List<Lineup> lineups) {}

  static Lineup of(List<PublicGame> games) {
    PublicGame first = games.get(0);
    return new Lineup(
        first.title(),
        first.ruleset(),
        requireNonNull(first.seed()),
        games.stream().map(game -> new LineupGame(game.gameId(), game.agent())).toList());
  }
}
