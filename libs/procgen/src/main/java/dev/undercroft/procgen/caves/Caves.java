package dev.undercroft.procgen.caves;

import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Dice;
import dev.undercroft.procgen.generator.Generator;
import dev.undercroft.procgen.generator.Parameter;
import dev.undercroft.procgen.grid.Grid;
import dev.undercroft.procgen.grid.Size;
import dev.undercroft.procgen.grid.Watcher;
import dev.undercroft.procgen.text.Quoted;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Scatters walls at random, then lets each tile follow its eight neighbours for some rounds. */
public final class Caves implements Generator {
  private static final Parameter FILL =
      Parameter.number("fill", 45, 0, 70, "Percent of tiles that start as wall");
  private static final Parameter ROUNDS =
      Parameter.number("rounds", 5, 0, 20, "Rounds of the automaton");
  private static final Parameter RULE =
      Parameter.word(
          "rule",
          List.of("B5678/S45678", "B05678/S45678", "B678/S345678", "B3/S1234"),
          "The counts of neighbouring walls at which a wall is born, and survives");
  public static final List<Parameter> PARAMETERS = List.of(FILL, ROUNDS, RULE);
  private static final Pattern WRITTEN_RULE = Pattern.compile("[Bb]([0-8]{0,9})/[Ss]([0-8]{0,9})");

  private final int fill;
  private final int rounds;

  /**
   * Bit n says whether open ground with n walls in its 3×3 block becomes wall; bit 16 + n, a wall.
   */
  private final int rule;

  public Caves(Map<String, String> settings) {
    fill = FILL.numberIn(settings);
    rounds = ROUNDS.numberIn(settings);
    Matcher counts = WRITTEN_RULE.matcher(RULE.wordIn(settings));
    if (!counts.matches()) {
      throw new BadInput(
          "rule is written like B5678/S45678, not " + Quoted.of(RULE.wordIn(settings)));
    }
    rule = bits(counts.group(1)) | bits(counts.group(2)) << 17;
  }

  @Override
  public Grid draw(Size size, Dice dice, Watcher watcher) {
    byte[] walls = new byte[size.area()];
    Arrays.fill(walls, (byte) 1);
    byte[] next = walls.clone();
    for (int y = 1; y < size.height() - 1; y++) {
      for (int x = 1; x < size.width() - 1; x++) {
        walls[y * size.width() + x] = (byte) ((dice.below(100) - fill) >>> 31);
      }
    }
    for (int round = 0; round < rounds; round++) {
      watcher.stillWorking();
      show(round, walls, size, watcher);
      advance(walls, next, size.width());
      byte[] spare = walls;
      walls = next;
      next = spare;
    }
    show(rounds, walls, size, watcher);
    return gridOf(walls, size);
  }

  private void advance(byte[] walls, byte[] next, int width) {
    for (int row = width; row < walls.length - width; row += width) {
      int west = column(walls, row, width);
      int middle = column(walls, row + 1, width);
      for (int at = row + 1; at < row + width - 1; at++) {
        int east = column(walls, at + 1, width);
        next[at] = (byte) (rule >> (west + middle + east + 16 * walls[at]) & 1);
        west = middle;
        middle = east;
      }
    }
  }

  private static int column(byte[] walls, int at, int width) {
    return walls[at - width] + walls[at] + walls[at + width];
  }

  private static void show(int round, byte[] walls, Size size, Watcher watcher) {
    if (watcher.wantsSteps()) {
      watcher.step(round == 0 ? "Scatter walls" : "Round " + round, gridOf(walls, size));
    }
  }

  private static Grid gridOf(byte[] walls, Size size) {
    var grid = new Grid(size);
    for (int at = 0; at < walls.length; at++) {
      grid.set(at, (byte) (Grid.FLOOR + walls[at] * (Grid.WALL - Grid.FLOOR)));
    }
    return grid;
  }

  private static int bits(String counts) {
    return counts.chars().map(count -> 1 << (count - '0')).reduce(0, (a, b) -> a | b);
  }
}
