package dev.undercroft.sessions.levels;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.undercroft.engine.Position;
import dev.undercroft.procgen.level.Inspection;
import java.util.List;
import java.util.Locale;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** An {@link Inspection}, as the API gives it. */
@JsonInclude(NON_NULL)
record LevelReport(
    @Schema(description = "How many levels the file has.") int count,
    @Schema(description = "Empty if the level can be played.", maxItems = Inspection.MOST_FAULTS)
        List<LevelFault> faults,
    @Nullable LevelGrid grid) {

  @JsonInclude(NON_NULL)
  record LevelFault(
      String cause,
      @Schema(description = "From 1. Absent for a fault of the whole file.") @Nullable Integer line,
      @Schema(description = "`[x, y]` in the grid.") @Nullable List<Integer> tile) {}

  @JsonInclude(NON_NULL)
  record LevelGrid(
      @Schema(enumeration = {"text", "xsb", "slc"}) String format,
      String title,
      List<LevelRow> rows,
      @Schema(
              description =
                  "The blanks before each row in its line. Absent where the rows are not whole"
                      + " lines, as with run lengths or SLC.")
          @Nullable Integer indent,
      @Schema(description = "All that this level's tiles can hold.") List<LevelSymbol> symbols) {}

  record LevelRow(int line, String text) {}

  @JsonInclude(NON_NULL)
  record LevelSymbol(
      String symbol,
      String name,
      ShownKind ground,
      @Nullable ShownKind prop,
      @Nullable ShownKind monster,
      List<ShownKind> items,
      boolean player,
      @Schema(description = "The line that the level needs before it can use the symbol.")
          @Nullable String legendLine) {}

  static LevelReport of(Inspection found) {
    Inspection.Grid grid = found.grid();
    return new LevelReport(
        found.count(),
        found.faults().stream().map(LevelReport::faultOf).toList(),
        grid == null ? null : gridOf(grid));
  }

  private static LevelFault faultOf(Inspection.Fault fault) {
    Position tile = fault.tile();
    return new LevelFault(
        fault.cause(), fault.line(), tile == null ? null : List.of(tile.x(), tile.y()));
  }

  private static LevelGrid gridOf(Inspection.Grid grid) {
    return new LevelGrid(
        grid.format().name().toLowerCase(Locale.ROOT),
        grid.title(),
        grid.rows().stream().map(row -> new LevelRow(row.line(), row.text())).toList(),
        grid.indent(),
        grid.symbols().stream().map(LevelReport::symbolOf).toList());
  }

  private static LevelSymbol symbolOf(Inspection.Symbol symbol) {
    return new LevelSymbol(
        symbol.symbol(),
        symbol.name(),
        ShownKind.of(symbol.ground()),
        symbol.prop() == null ? null : ShownKind.of(symbol.prop()),
        symbol.monster() == null ? null : ShownKind.of(symbol.monster()),
        symbol.items().stream().map(ShownKind::of).toList(),
        symbol.player(),
        symbol.legendLine());
  }
}
