package dev.undercroft.procgen.level;

import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Options;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.kinds.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One level in XSB symbols, run-length coded or not. */
record SokobanLevel(Inspection.Format format, String title, List<Line> lines) implements Draft {
  private static final String READ_AS_SOKOBAN =
      " (a level with no exit and no legend is read as Sokoban)";
  private static final Pattern RUN_LENGTHS = Pattern.compile("[\\d|(]");

  @Override
  public Level build(Ruleset ruleset, Findings findings) {
    List<Line> rows = rows();
    if (rows.isEmpty()) {
      throw lines.get(0).fault("the level has no grid");
    }
    Board.requireSize(rows);
    findings.noteGrid(() -> grid(ruleset, rows));
    var board =
        new Board(
            rows,
            symbol -> tileOf(symbol, ruleset),
            "a Sokoban level has only # @ + $ * . and blanks" + whySokoban(),
            findings);
    board.enclose(true);
    board.clearDecoration();
    if (board.buttons() == 0) {
      throw lines.get(0).fault("the level has no button (.) that the player can reach");
    }
    board.requireEnoughBoulders(board.boulders() == 0 ? whySokoban() : "");
    return board.toLevel(ruleset, title, Options.SOKOBAN, false);
  }

  private String whySokoban() {
    return format == Inspection.Format.XSB ? READ_AS_SOKOBAN : "";
  }

  private Inspection.Grid grid(Ruleset ruleset, List<Line> rows) {
    boolean plain =
        format == Inspection.Format.XSB
            && lines.stream().noneMatch(line -> RUN_LENGTHS.matcher(line.text()).find());
    var palette =
        new Palette(
            ruleset,
            "# @+$*.pPbB".chars(),
            symbol -> symbol == ' ' ? Tile.EMPTY : tileOf(symbol, ruleset));
    return new Inspection.Grid(
        format,
        title,
        rows.stream().map(Line::asRow).toList(),
        plain ? 0 : null,
        palette.symbols());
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
      case '@', 'p' -> Tile.EMPTY.withPlayer();
      case '+', 'P' -> Tile.of(ruleset.terrain(Role.BUTTON)).withPlayer();
      case '$', 'b' -> Tile.of(ruleset.terrain(Role.BOULDER));
      case '*', 'B' -> Tile.of(ruleset.terrain(Role.BUTTON)).with(ruleset.terrain(Role.BOULDER));
      default -> null;
    };
  }
}
