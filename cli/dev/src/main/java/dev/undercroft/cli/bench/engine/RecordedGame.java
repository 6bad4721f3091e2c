package dev.undercroft.cli.bench.engine;

import static java.util.Objects.requireNonNull;

import dev.undercroft.bots.ReferenceBot;
import dev.undercroft.bots.play.LocalGames;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.procgen.Dungeons;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One of the explorer's games, ready to be played again. */
record RecordedGame(Ruleset ruleset, Dungeon dungeon, List<Action> actions) {
  private static final int GAMES = 12;

  static List<RecordedGame> of(String rulesetName) {
    Ruleset ruleset = Rulesets.builtIn().named(rulesetName);
    return IntStream.rangeClosed(1, GAMES)
        .mapToObj(Integer::toString)
        .map(
            seed -> {
              Dungeon dungeon =
                  Dungeons.make(ruleset, DungeonSource.generated(ruleset.ref(), seed));
              return new RecordedGame(
                  ruleset,
                  dungeon,
                  LocalGames.play(ruleset, dungeon, ReferenceBot.EXPLORER.create(ruleset, seed))
                      .actions());
            })
        .toList();
  }

  Game after(int turns) {
    Game game = Game.start(ruleset, dungeon);
    for (int turn = 0; turn < turns; turn++) {
      game.play(actions.get(turn));
    }
    return game;
  }

  /**
   * A floor's walls and shut doors as the player left them, and where the player stood each turn.
   */
  record FloorVisit(List<String> rows, List<Integer> positions) {}

  List<FloorVisit> visits() {
    List<FloorVisit> visits = new ArrayList<>();
    List<Integer> positions = new ArrayList<>();
    Game game = after(0);
    for (int turn = 0; turn < actions.size(); turn++) {
      positions.addAll(List.of(game.knowledge().player().x(), game.knowledge().player().y()));
      if (actions.get(turn).equals(Action.ENTER_PORTAL) || turn == actions.size() - 1) {
        visits.add(new FloorVisit(rows(game.reveal().everything()), List.copyOf(positions)));
        positions.clear();
      }
      game.play(actions.get(turn));
    }
    return visits;
  }

  private static List<String> rows(Knowledge floor) {
    return IntStream.range(0, floor.height())
        .mapToObj(
            y ->
                IntStream.range(0, floor.width())
                    .mapToObj(
                        x -> requireNonNull(floor.terrain(x, y)).role().blocksSight() ? "#" : ".")
                    .collect(Collectors.joining()))
        .toList();
  }
}
