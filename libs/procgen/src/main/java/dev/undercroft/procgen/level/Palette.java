package dev.undercroft.procgen.level;

import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.kinds.Look;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Terrain;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The symbols that an editor can paint a level with. */
final class Palette {
  /** No digits or brackets, which a level without a format line could be taken for Sokoban by. */
  private static final String SPARE =
      "!?%/~`{}abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNPQRSTUVWXYZαβγδεζηθλμξπστφχψω";

  private static final int MOST_SYMBOLS = 500;

  private final Ruleset ruleset;
  private final Map<Integer, Inspection.Symbol> symbols = new LinkedHashMap<>();
  private final Set<Tile> offered = new HashSet<>();

  /** Takes those of the candidates that mean something. */
  Palette(Ruleset ruleset, IntStream candidates, IntFunction<@Nullable Tile> meanings) {
    this.ruleset = ruleset;
    for (int symbol : candidates.distinct().limit(MOST_SYMBOLS).toArray()) {
      try {
        Tile tile = meanings.apply(symbol);
        if (tile != null) {
          add(symbol, tile, false);
        }
      } catch (BadInput lacking) {
        // The ruleset has no such terrain, so there is nothing to paint with.
      }
    }
  }

  /** Gives a spare symbol to each thing of the ruleset that has none yet. */
  Palette withLegendForTheRest(List<Line> rows) {
    Set<Integer> taken = new HashSet<>(symbols.keySet());
    rows.forEach(row -> row.text().codePoints().forEach(taken::add));
    for (Terrain terrain : ruleset.terrains()) {
      if (terrain.role() == Role.BOULDER) {
        ruleset.terrains().stream()
            .filter(ground -> ground.role() == Role.BUTTON)
            .findFirst()
            .ifPresent(button -> offer(Tile.of(button).with(terrain), terrain.look(), taken));
      }
      // A level has one floor, and only trials wire levers to gates.
      if (!Set.of(Role.STAIRS_DOWN, Role.LEVER, Role.RAISED_GATE).contains(terrain.role())) {
        offer(Tile.of(terrain), terrain.look(), taken);
      }
    }
    ruleset
        .monsters()
        .forEach(kind -> offer(Tile.EMPTY.withMonster(kind.name()), kind.look(), taken));
    ruleset.items().forEach(kind -> offer(Tile.EMPTY.withItem(kind.name()), kind.look(), taken));
    return this;
  }

  List<Inspection.Symbol> symbols() {
    return List.copyOf(symbols.values());
  }

  private void offer(Tile tile, Look look, Set<Integer> taken) {
    if (!offered.contains(tile)) {
      IntStream.concat(IntStream.of(look.glyph()), SPARE.chars())
          .filter(symbol -> SPARE.indexOf(symbol) >= 0 && !taken.contains(symbol))
          .findFirst()
          .ifPresent(
              symbol -> {
                taken.add(symbol);
                add(symbol, tile, true);
              });
    }
  }

  private void add(int symbol, Tile tile, boolean needsLegend) {
    String written = Character.toString(symbol);
    String name = nameOf(tile);
    offered.add(tile);
    symbols.put(
        symbol,
        new Inspection.Symbol(
            written,
            name,
            tile.ground() == null ? ruleset.terrain(Role.FLOOR) : tile.ground(),
            tile.prop(),
            tile.monster() == null ? null : ruleset.monster(tile.monster()),
            tile.items().stream().map(ruleset::item).toList(),
            tile.player(),
            needsLegend ? written + " = " + name : null));
  }

  /** As a legend line has it. */
  private static String nameOf(Tile tile) {
    List<String> words = new ArrayList<>();
    if (tile.player()) {
      words.add("player");
    }
    if (tile.monster() != null) {
      words.add(tile.monster());
    }
    if (tile.asleep() != null) {
      words.add(tile.asleep() ? "asleep" : "awake");
    }
    words.addAll(tile.items());
    Stream.of(tile.prop(), tile.ground())
        .filter(Objects::nonNull)
        .map(Terrain::name)
        .forEach(words::add);
    return words.isEmpty() ? "floor" : String.join(" ", words);
  }
}
