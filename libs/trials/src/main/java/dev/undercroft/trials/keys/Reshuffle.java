package dev.undercroft.trials.keys;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.FloorMap;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.trials.Making;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Draws anew the part of a vault that its player has not seen. */
final class Reshuffle {
  private static final int DRAWS = 300;

  private Reshuffle() {}

  /**
   * Shuffles the unseen keys, doors, windows and portal among tiles of their own sort, until the
   * result keeps the rules' promise: what the gallery shows is enough to win. It never asks the
   * solver. If no draw will do, the floor stays as it is.
   */
  static Dungeon of(Ruleset ruleset, Making making, Dungeon trial, List<Action> played, Dice dice) {
    FloorMap floor = trial.floors().get(0);
    Vault vault = Vault.of(ruleset, floor);
    int start = vault.tile(floor.start());
    List<Vault> views = views(ruleset, trial, played);
    Vault known = views.get(played.size());
    List<Integer> gallery = vault.tiles(tile -> vault.depth(tile) == 1);
    List<List<Integer>> sorts =
        IntStream.range(0, 9)
            .mapToObj(
                sort ->
                    vault.tiles(tile -> known.roles[tile] == null && sortOf(vault, tile) == sort))
            .toList();
    for (int draws = 0; draws < DRAWS; draws++) {
      sorts.forEach(tiles -> shuffle(vault, tiles, dice));
      Rooms rooms = new Rooms(vault.seenFrom(gallery), start);
      if (Raid.start(rooms, 0).win(Integer.MAX_VALUE).isPresent()) {
        Dungeon redrawn =
            new Dungeon(
                Long.toString(dice.nextLong()),
                trial.title(),
                trial.options(),
                List.of(vault.floor(ruleset, making, start)),
                trial.trial());
        if (same(views, views(ruleset, redrawn, played))) {
          return redrawn;
        }
      }
    }
    return trial;
  }

  private static int sortOf(Vault vault, int tile) {
    int depth = Math.min(3, vault.depth(tile));
    return depth == 0 ? -1 : depth == 1 ? 0 : 3 * (depth - 1) + vault.oddness(tile);
  }

  private static void shuffle(Vault vault, List<Integer> tiles, Dice dice) {
    for (int i = tiles.size() - 1; i > 0; i--) {
      int one = tiles.get(i);
      int other = tiles.get(dice.below(i + 1));
      Collections.swap(Arrays.asList(vault.roles), one, other);
      int keys = vault.keys[one];
      vault.keys[one] = vault.keys[other];
      vault.keys[other] = keys;
    }
  }

  /** What the player knows at the start and after each action. */
  private static List<Vault> views(Ruleset ruleset, Dungeon trial, List<Action> played) {
    Game game = Game.start(ruleset, trial);
    List<Vault> views = new ArrayList<>(List.of(Vault.of(game.knowledge())));
    for (Action action : played) {
      if (!game.over()) {
        game.play(action);
      }
      views.add(Vault.of(game.knowledge()));
    }
    return views;
  }

  private static boolean same(List<Vault> one, List<Vault> other) {
    return IntStream.range(0, one.size())
        .allMatch(turn -> Arrays.equals(one.get(turn).roles, other.get(turn).roles));
  }
}
