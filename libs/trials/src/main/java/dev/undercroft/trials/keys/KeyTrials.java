package dev.undercroft.trials.keys;

import static java.util.Objects.requireNonNull;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Brief;
import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Trial;
import dev.undercroft.engine.kinds.Ability;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.trials.Family;
import dev.undercroft.trials.Making;
import dev.undercroft.trials.Outlook;
import dev.undercroft.trials.Skill;
import dev.undercroft.trials.Strategy;
import java.util.Arrays;
import java.util.List;

/** A gallery round a vault of locked rooms, with windows to look in by and too few keys. */
public final class KeyTrials implements Family {
  /**
   * @param distance the fewest doors between the gallery and the portal
   * @param outside keys in the gallery
   * @param inside keys in the rooms, at most
   * @param odds against a player who has seen all, but opens doors by how good they look
   * @param beam a search that keeps only this many orders in mind must fail
   */
  record Size(int columns, int rows, int distance, int outside, int inside, int odds, int beam) {}

  private static final List<Size> LEVELS =
      List.of(
          new Size(3, 1, 1, 1, 0, 1, 0),
          new Size(3, 2, 2, 1, 3, 1, 0),
          new Size(4, 2, 3, 2, 4, 1, 0),
          new Size(4, 3, 3, 2, 5, 1, 0),
          new Size(5, 3, 4, 3, 7, 3, 1),
          new Size(6, 3, 5, 3, 8, 3, 1),
          new Size(6, 4, 5, 4, 9, 5, 1),
          new Size(7, 4, 6, 4, 10, 7, 1),
          new Size(7, 4, 6, 4, 11, 10, 2),
          new Size(8, 4, 7, 4, 12, 14, 2),
          new Size(8, 4, 8, 5, 13, 18, 2),
          new Size(8, 4, 9, 5, 14, 24, 2));

  private static final int DRAWS = 40;

  private static final List<String> RULES =
      List.of(
          "Moving into a locked door (=) uses up a key and opens it, and you stay where you are. Any key fits any door. To take a key (-), stand on it and pickup.",
          "You can see through windows (\") but not walk through them. Walls and locked doors block sight, and you see 8 tiles at most.",
          "There are too few keys for the doors. A corridor runs all round the locked rooms, and from it you can see all that you need before you spend one. There are turns to walk round it and look.");

  @Override
  public String name() {
    return "keys";
  }

  @Override
  public Ability ability() {
    return Ability.EXPLORE;
  }

  @Override
  public String summary() {
    return "Look into a vault through its windows, and spend too few keys on the right doors.";
  }

  @Override
  public Dungeon make(Ruleset ruleset, int level, String seed) {
    Making making = new Making(this, level, seed);
    Dice dice = making.dice();
    Size size = LEVELS.get(level - 1);
    Vault vault = vault(size, dice);
    List<Integer> gallery = vault.tiles(tile -> vault.depth(tile) == 1);
    int turns = 3 * gallery.size() + 6 * (size.outside() + size.inside());
    Brief brief = new Brief(name(), level, "Find the portal (O), and step onto it.", RULES);
    return making.unseen(
        vault.floor(ruleset, making, start(vault, gallery, dice)),
        Trial.of(brief, Trial.Goal.REACH_PORTAL, 1),
        turns);
  }

  @Override
  public Outlook outlook(Game game) {
    // Advice rests on what the player knew, but only the whole vault proves a loss.
    boolean lockedOut = Raid.of(game.reveal().everything()).win(Integer.MAX_VALUE).isEmpty();
    return lockedOut ? Outlook.LOST : Family.super.outlook(game);
  }

  @Override
  public Strategy player(Skill skill, Dice dice) {
    return switch (skill) {
      case SOLVER -> new Explorer(Integer.MAX_VALUE);
      case STRONG -> new Explorer(8);
      case MIDDLING -> new Explorer(6);
      case WEAK -> new Explorer(4);
      case DENIED -> {
        Explorer explorer = new Explorer(Integer.MAX_VALUE);
        yield known -> explorer.spendBlindly(known, dice);
      }
      case GREEDY -> new Explorer(Integer.MAX_VALUE)::spendGreedily;
    };
  }

  @Override
  public Dungeon redraw(Ruleset ruleset, Dungeon trial, List<Action> played, Dice dice) {
    int level = requireNonNull(trial.trial()).brief().level();
    return Reshuffle.of(ruleset, new Making(this, level, trial.seed()), trial, played, dice);
  }

  /** The first that suits the level, or else the nearest to it. */
  private static Vault vault(Size size, Dice dice) {
    Vault best = null;
    int bestMiss = Integer.MAX_VALUE;
    for (int draws = 0; draws < DRAWS && bestMiss > 0; draws++) {
      Vault vault = Mason.build(size.columns(), size.rows(), size.distance(), dice);
      int miss = new KeyHider(vault, size, dice).hide();
      if (best == null || miss < bestMiss) {
        best = vault;
        bestMiss = miss;
      }
    }
    return requireNonNull(best);
  }

  /** Out of sight of the portal, if any tile is. */
  private static int start(Vault vault, List<Integer> gallery, Dice dice) {
    List<Integer> bare = vault.tiles(tile -> gallery.contains(tile) && vault.keys[tile] == 0);
    dice.shuffle(bare);
    return bare.stream()
        .filter(tile -> !Arrays.asList(vault.seenFrom(List.of(tile)).roles).contains(Role.PORTAL))
        .findFirst()
        .orElse(bare.get(0));
  }
}
