package dev.undercroft.cli.bench.abuse;

import java.util.Arrays;
import java.util.Base64;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;

/** Levels at the limits of what the format allows. */
final class CostlyLevels {
  /** Repeated on a heavy level, it opens the door and walks among the monsters. */
  static final Map<String, String> STEP_OUT = Map.of("action", "move", "direction", "east");

  static final int STEPS_TO_DEATH = 300;

  private static final int SIDE = 200;
  private static final int MIDDLE = SIDE / 2;
  private static final int MONSTERS = 2000;
  private static final int NOISE_BYTES = 720_000;
  private static final String ENDLESS = "kit: no\nturns: 100000\n";

  private CostlyLevels() {}

  /** 2,000 awake monsters round a player who is safe behind windows and a door. */
  static String heavy(Random random) {
    char[][] grid = hall();
    for (int y = MIDDLE - 1; y <= MIDDLE + 1; y++) {
      Arrays.fill(grid[y], MIDDLE - 1, MIDDLE + 2, '"');
    }
    grid[MIDDLE][MIDDLE] = '@';
    grid[MIDDLE][MIDDLE + 1] = '+';
    for (int placed = 0; placed < MONSTERS; ) {
      char[] row = grid[random.nextInt(SIDE)];
      int x = random.nextInt(SIDE);
      if (row[x] == '.') {
        row[x] = 'R';
        placed++;
      }
    }
    return ENDLESS + "R = rat awake\n\n" + text(grid);
  }

  /** An empty hall, of which every observation lists every tile. */
  static String allInSight() {
    return ENDLESS + "sight: all\n\n" + text(hall());
  }

  /** A small room in which nothing happens. */
  static String quiet() {
    return ENDLESS + "\n#####\n#@.>#\n#####";
  }

  /** Nearly as long as a request may be, and no level. */
  static String invalid(Random random) {
    byte[] noise = new byte[NOISE_BYTES];
    random.nextBytes(noise);
    return Base64.getMimeEncoder(SIDE, new byte[] {'\n'}).encodeToString(noise);
  }

  private static char[][] hall() {
    char[][] grid = new char[SIDE][SIDE];
    for (int y = 0; y < SIDE; y++) {
      Arrays.fill(grid[y], '#');
      if (y > 0 && y < SIDE - 1) {
        Arrays.fill(grid[y], 1, SIDE - 1, '.');
      }
    }
    grid[1][1] = '>';
    grid[MIDDLE][MIDDLE] = '@';
    return grid;
  }

  private static String text(char[][] grid) {
    return Arrays.stream(grid).map(String::new).collect(Collectors.joining("\n"));
  }
}
