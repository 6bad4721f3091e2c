package dev.undercroft.procgen.level;

import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Options;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.kinds.Role;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One level in XSB symbols, run-length coded or not. */
record SokobanLevel(String title, List<Line> lines) implements Draft {
  private static final String READ_AS_SOKOBAN =
      " (a level with no exit and no legend is read as Sokoban)";

  @Override
  public Level build(Ruleset ruleset) {
    var board =
        new Board(
            rows(),
            symbol -> tileOf(symbol, ruleset),
            "a Sokoban level has only # @ + $ * . and blanks" + READ_AS_SOKOBAN);
    board.enclose(true);
    board.clearDecoration();
    if (board.buttons() == 0) {
      throw lines.get(0).fault("the level has no button (.) that the player can reach");
    }
    board.requireEnoughBoulders(board.boulders() == 0 ? READ_AS_SOKOBAN : "");
    return board.toLevel(ruleset, title, Options.SOKOBAN, false);
  }

  private List<Line> rows() {
    List<Line> rows = new ArrayList<>();
    for (int i = 0; i < lines.size() && rows.size() <= Board.MAX_SIDE; i++) {
      Line line = lines.get(i);
      try {
        RunLengths.expand(line.text(), Board.MAX_SIDE * (Board.MAX_SIDE + 1))
            .replace('|', '\n')
            .replace('-', ' ')
            .replace('_', ' ')
            .lines()
            .forEach(row -> rows.add(line.with(row.stripTrailing())));
      } catch (BadInput e) {
        throw line.fault(String.valueOf(e.getMessage()));
      }
    }
    return rows;
  }

  private static @Nullable Tile tileOf(int symbol, Ruleset ruleset) {
    return switch (symbol) {
      case '#' -> Tile.of(ruleset.terrain(Role.WALL));
      case '.' -> Tile.of(ruleset.terrain(Role.BUTTON));
      case '@' -> Tile.EMPTY.withPlayer();
      case '+' -> Tile.of(ruleset.terrain(Role.BUTTON)).withPlayer();
      case '$' -> Tile.of(ruleset.terrain(Role.BOULDER));
      case '*' -> Tile.of(ruleset.terrain(Role.BUTTON)).with(ruleset.terrain(Role.BOULDER));
      default -> null;
    };
  }
}
