package dev.undercroft.procgen.level;

import dev.undercroft.engine.Position;
import dev.undercroft.engine.kinds.ItemKind;
import dev.undercroft.engine.kinds.MonsterKind;
import dev.undercroft.engine.kinds.Terrain;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One level as an editor needs it, sound or not: its grid, its symbols and its faults.
 *
 * @param count how many levels its file has
 * @param grid null if none was found
 */
public record Inspection(int count, @Nullable Grid grid, List<Fault> faults) {
  public static final int MOST_FAULTS = 50;

  /** The form of a level file. */
  public enum Format {
    TEXT,
    XSB,
    SLC
  }

  /**
   * A level's tiles, as text.
   *
   * @param indent how many blanks stand before each row in its line; null where the rows are not
   *     whole lines of the file, as with run lengths
   */
  public record Grid(
      Format format,
      String title,
      List<Row> rows,
      @Nullable Integer indent,
      List<Symbol> symbols) {}

  /** A row of the grid, and the line that it came from. */
  public record Row(int line, String text) {}

  /**
   * Something that a tile can hold.
   *
   * @param legendLine the line that the level needs before it can use the symbol; null if none
   */
  public record Symbol(
      String symbol,
      String name,
      Terrain ground,
      @Nullable Terrain prop,
      @Nullable MonsterKind monster,
      List<ItemKind> items,
      boolean player,
      @Nullable String legendLine) {}

  /**
   * Why a level cannot be played.
   *
   * @param line from 1; null for a fault of the whole file
   * @param tile null for a fault of the whole line
   */
  public record Fault(@Nullable Integer line, @Nullable Position tile, String cause) {}
}
