package dev.undercroft.procgen.level;

import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Terrain;
import dev.undercroft.procgen.text.Quoted;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a text level's symbols mean: its own entries, then the standard symbols, then monsters'
 * glyphs.
 */
final class Legend {
  private static final int MOST_NAMES = 20;

  private final Ruleset ruleset;
  private final Map<Integer, Tile> entries = new HashMap<>();

  Legend(Ruleset ruleset) {
    this.ruleset = ruleset;
  }

  /**
   * The names are of terrain, a monster and items, or {@code player}, {@code asleep} or {@code
   * awake}.
   */
  void define(Line line, int symbol, String names) {
    List<String> words =
        Pattern.compile("[\\s,]+")
            .splitAsStream(names.toLowerCase(Locale.ROOT).replace('_', '-'))
            .toList();
    if (words.size() > MOST_NAMES) {
      throw line.fault("a symbol stands for at most " + MOST_NAMES + " things");
    }
    Tile tile = Tile.EMPTY;
    int occupants = 0;
    for (String word : words) {
      occupants += add(Tile.EMPTY, word, line).occupants();
      tile = add(tile, word, line);
    }
    if (occupants > 1) {
      throw line.fault("a tile holds only one player, monster, boulder, rock or gem");
    }
    if (occupants > 0 && !tile.role().walkable()) {
      throw line.fault("nothing can stand on that terrain");
    }
    if (entries.put(symbol, tile) != null) {
      throw line.fault(
          "the legend already has the symbol " + Quoted.of(Character.toString(symbol)));
    }
  }

  @Nullable Tile meaning(int symbol) {
    if (entries.containsKey(symbol)) {
      return entries.get(symbol);
    }
    if (symbol == '@') {
      return Tile.EMPTY.withPlayer();
    }
    Optional<Role> role = Symbols.role(symbol);
    if (role.isPresent()) {
      return Tile.of(onOneFloor(ruleset.terrain(role.get())));
    }
    return ruleset.monsters().stream()
        .filter(kind -> kind.look().glyph() == symbol)
        .findFirst()
        .map(kind -> Tile.EMPTY.withMonster(kind.name()))
        .orElse(null);
  }

  /** The standard symbols come first, so that an editor's palette keeps its order. */
  Palette palette(List<Line> rows) {
    IntStream candidates =
        Stream.of(
                IntStream.of('@'),
                Symbols.all(),
                ruleset.monsters().stream().mapToInt(kind -> kind.look().glyph()),
                entries.keySet().stream().mapToInt(Integer::intValue).sorted())
            .flatMapToInt(symbols -> symbols);
    return new Palette(ruleset, candidates, this::meaning).withLegendForTheRest(rows);
  }

  private Tile add(Tile tile, String word, Line line) {
    if (word.equals("player")) {
      return tile.withPlayer();
    } else if (word.equals("asleep") || word.equals("awake")) {
      return tile.sleeping(word.equals("asleep"));
    } else if (ruleset.findMonster(word).isPresent()) {
      return tile.withMonster(word);
    } else if (ruleset.findItem(word).isPresent()) {
      return tile.withItem(word);
    }
    return tile.with(
        onOneFloor(
            ruleset
                .findTerrain(word)
                .orElseThrow(
                    () ->
                        line.fault(
                            ruleset.id()
                                + " has no terrain, monster or item "
                                + Quoted.of(word)))));
  }

  /** A level has no floor below it, so its stairs down are the portal. */
  private Terrain onOneFloor(Terrain terrain) {
    return terrain.role() == Role.STAIRS_DOWN ? ruleset.terrain(Role.PORTAL) : terrain;
  }
}
