package dev.undercroft.procgen.level;

import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.FloorMap;
import dev.undercroft.engine.Options;
import dev.undercroft.engine.Placement;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.procgen.text.Quoted;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The grid of a level in any format, and the checks that all share. */
final class Board {
  static final int MAX_SIDE = 200;
  private static final int MOST_THINGS = 2000;
  private static final int LONGEST_TITLE = 100;

  private final List<Line> rows;
  private final int width;
  private final Findings findings;

  /** Null where the row is blank or has ended. */
  private final @Nullable Tile[] tiles;

  private final BitSet inside = new BitSet();
  private int start = -1;

  /**
   * The rows have passed {@link #requireSize}. The meaning of an unknown symbol is null, and the
   * advice goes in its error.
   */
  Board(List<Line> rows, IntFunction<@Nullable Tile> meanings, String advice, Findings findings) {
    this.rows = rows;
    this.findings = findings;
    width = rows.stream().mapToInt(Board::lengthOf).max().orElse(0);
    tiles = new Tile[width * rows.size()];
    for (int y = 0; y < rows.size(); y++) {
      int at = y * width;
      for (int symbol : rows.get(y).text().codePoints().toArray()) {
        int place = at++;
        findings.attempt(() -> read(place, symbol, meanings, advice));
      }
    }
    if (start < 0) {
      throw rows.get(0).fault("the level has no player (@)");
    }
  }

  static void requireSize(List<Line> rows) {
    for (int y = 0; y < rows.size(); y++) {
      if (y >= MAX_SIDE || lengthOf(rows.get(y)) > MAX_SIDE) {
        throw rows.get(y).fault("a level is at most " + MAX_SIDE + " tiles each way");
      }
    }
  }

  /** Floods from the player, as if every door were open and every boulder gone. */
  void enclose(boolean fourWay) {
    var queue = new ArrayDeque<>(List.of(start));
    inside.set(start);
    while (!queue.isEmpty()) {
      int at = queue.remove();
      int x = at % width;
      int y = at / width;
      if (y == 0 || y == rows.size() - 1 || x == 0 || x >= lengthOf(rows.get(y)) - 1) {
        findings.report(fault(at, "the level has an open edge: the player can walk out"));
        continue;
      }
      for (Direction way : Direction.allowed(fourWay)) {
        int next = at + way.dy() * width + way.dx();
        Tile tile = tiles[next];
        // A blank behind a corner is a wall that was left undrawn.
        if (!inside.get(next) && (tile == null ? !way.diagonal() : !tile.solid())) {
          inside.set(next);
          queue.add(next);
        }
      }
    }
  }

  /** Out of the player's reach, only a boulder that is already on its button stays. */
  void clearDecoration() {
    for (int at = inside.nextClearBit(0); at < tiles.length; at = inside.nextClearBit(at + 1)) {
      Tile tile = tiles[at];
      if (tile != null && tile.hasBoulder() != (tile.role() == Role.BUTTON)) {
        tiles[at] = null;
      }
    }
  }

  int boulders() {
    return (int) find(Tile::hasBoulder).count();
  }

  int buttons() {
    return (int) find(tile -> tile.role() == Role.BUTTON).count();
  }

  void requireEnoughBoulders(String advice) {
    if (boulders() < buttons()) {
      findings.report(
          rows.get(0)
              .fault(
                  "the level has fewer boulders ("
                      + boulders()
                      + ") than buttons ("
                      + buttons()
                      + ")"
                      + advice));
    }
  }

  /** Whether there is an exit. If so, the player must be able to reach one. */
  boolean checkExit() {
    int[] exits = find(tile -> tile.role() == Role.PORTAL).toArray();
    if (exits.length > 0 && Arrays.stream(exits).noneMatch(inside::get)) {
      findings.report(fault(exits[0], "the exit is walled off from the player"));
    }
    return exits.length > 0;
  }

  Level toLevel(Ruleset ruleset, String title, Options options, boolean dark) {
    String name =
        title
            .codePoints()
            .limit(LONGEST_TITLE)
            .map(c -> Character.isISOControl(c) ? ' ' : c)
            .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
            .toString();
    FloorMap.Builder floor = FloorMap.builder(name, width, rows.size(), ruleset.terrain(Role.WALL));
    int things = 0;
    for (int at = 0; at < tiles.length; at++) {
      Tile tile = tiles[at];
      if (tile != null || inside.get(at)) {
        things += place(tile == null ? Tile.EMPTY : tile, at % width, at / width, floor, ruleset);
      }
      if (things > MOST_THINGS) {
        throw fault(
            at, "a level holds at most " + MOST_THINGS + " monsters, items, rocks and gems");
      }
    }
    return new Level(
        options,
        floor.start(start % width, start / width).dark(dark).build(),
        boulders(),
        buttons());
  }

  /** Returns how many things it placed that cost the engine work each turn. */
  private static int place(Tile tile, int x, int y, FloorMap.Builder floor, Ruleset ruleset) {
    floor.terrain(x, y, tile.ground() == null ? ruleset.terrain(Role.FLOOR) : tile.ground());
    if (tile.prop() != null) {
      floor.terrain(x, y, tile.prop());
    }
    if (tile.monster() != null) {
      floor.monster(new Placement(tile.monster(), x, y, null, tile.asleep()));
    }
    tile.items().forEach(item -> floor.item(item, x, y));
    return tile.items().size() + (tile.hasBoulder() || tile.player() ? 0 : tile.occupants());
  }

  private void read(int at, int symbol, IntFunction<@Nullable Tile> meanings, String advice) {
    if (symbol == ' ') {
      return;
    }
    Tile tile;
    try {
      tile = meanings.apply(symbol);
    } catch (BadInput lack) {
      throw fault(at, String.valueOf(lack.getMessage()));
    }
    if (tile == null) {
      throw fault(
          at,
          "unknown symbol "
              + (symbol == '\t' ? "(a tab)" : Quoted.of(Character.toString(symbol)))
              + "; "
              + advice);
    }
    if (tile.player() && start >= 0) {
      throw fault(
          at,
          "the level has two players; the first is on line " + rows.get(start / width).number());
    }
    start = tile.player() ? at : start;
    tiles[at] = tile;
  }

  private IntStream find(Predicate<Tile> test) {
    return IntStream.range(0, tiles.length)
        .filter(
            at -> {
              Tile tile = tiles[at];
              return tile != null && test.test(tile);
            });
  }

  private BadInput fault(int at, String cause) {
    return new LevelFault(
        rows.get(at / width).number(), new Position(at % width, at / width), cause);
  }

  private static int lengthOf(Line row) {
    return row.text().codePointCount(0, row.text().length());
  }
}
