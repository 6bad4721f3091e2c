package dev.undercroft.sessions;

/** Levels that cost a lot. */
public final class TestLevels {
  private static final int SIDE = 200;
  private static final int RATS_A_ROW = 100;

  private TestLevels() {}

  /** The largest floor, with the player safe behind windows from so many hundred awake rats. */
  public static String crowded(int hundreds) {
    var level = new StringBuilder("kit: no\nturns: 100000\nR = rat awake\n\n");
    level.append("#".repeat(SIDE)).append('\n');
    level.append(row("@.>\"")).append(row("\"".repeat(4)));
    for (int y = 3; y < SIDE - 1; y++) {
      level.append(row(y - 3 < hundreds ? "R".repeat(RATS_A_ROW) : ""));
    }
    return level.append("#".repeat(SIDE)).toString();
  }

  private static String row(String start) {
    return "#" + start + ".".repeat(SIDE - 2 - start.length()) + "#\n";
  }
}
