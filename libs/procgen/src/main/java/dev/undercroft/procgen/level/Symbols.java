package dev.undercroft.procgen.level;

import dev.undercroft.engine.kinds.Role;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The symbols that stand for terrain in text levels and vaults, whatever the ruleset. */
public final class Symbols {
  private static final Map<Character, Role> ROLES =
      Map.ofEntries(
          Map.entry('#', Role.WALL),
          Map.entry('.', Role.FLOOR),
          Map.entry('+', Role.DOOR),
          Map.entry('\'', Role.OPEN_DOOR),
          Map.entry('=', Role.LOCKED_DOOR),
          Map.entry('"', Role.WINDOW),
          Map.entry('|', Role.GATE),
          Map.entry('_', Role.BUTTON),
          Map.entry('0', Role.BOULDER),
          Map.entry(':', Role.DIRT),
          Map.entry('8', Role.ROCK),
          Map.entry('*', Role.GEM),
          Map.entry(';', Role.LAMP),
          Map.entry('&', Role.LIT_LAMP),
          Map.entry('^', Role.TRAP),
          Map.entry('<', Role.STAIRS_UP),
          Map.entry('>', Role.STAIRS_DOWN),
          Map.entry('O', Role.PORTAL));

  private Symbols() {}

  /** In the order of their roles. */
  static IntStream all() {
    return ROLES.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .mapToInt(entry -> entry.getKey().charValue());
  }

  public static Optional<Role> role(int symbol) {
    return Character.isBmpCodePoint(symbol)
        ? Optional.ofNullable(ROLES.get((char) symbol))
        : Optional.empty();
  }
}
