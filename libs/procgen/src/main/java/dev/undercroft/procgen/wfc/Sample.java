package dev.undercroft.procgen.wfc;

import dev.undercroft.engine.BadInput;
import dev.undercroft.procgen.text.Quoted;
import dev.undercroft.procgen.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;

/** A small drawing to learn from: {@code #} wall, {@code .} floor and {@code +} door. */
public record Sample(List<String> rows) {
  public static final List<String> NAMES = List.of("crypt", "ruins", "catacombs", "halls");
  public static final int MAX_SIDE = 64;

  public static Sample named(String name) {
    String known = name.toLowerCase(Locale.ROOT);
    if (!NAMES.contains(known)) {
      throw new BadInput(
          "unknown sample " + Quoted.of(name) + "; there are " + String.join(", ", NAMES));
    }
    return parse(Texts.resource("samples/" + known + ".txt"));
  }

  /**
   * Blank lines and indents are passed over. Stairs count as floor, so a printed map is a sample.
   */
  public static Sample parse(String text) {
    if (text.indexOf('\0') >= 0) {
      throw new BadInput(
          "this is a picture or another binary file; a sample is text, with # for wall, . for floor and + for door");
    }
    List<String> rows = new ArrayList<>();
    int number = 0;
    for (String line : Texts.lines(text)) {
      number++;
      String row = line.strip().replace('<', '.').replace('>', '.');
      if (!row.isEmpty()) {
        rows.add(row);
        check(rows, "sample, line " + number + ": ");
      }
    }
    if (rows.stream().noneMatch(row -> row.contains("."))) {
      throw new BadInput("the sample cannot work: it has no floor (.)");
    }
    return new Sample(List.copyOf(rows));
  }

  public int width() {
    return rows.get(0).length();
  }

  public int height() {
    return rows.size();
  }

  /** Coordinates wrap around. */
  char tile(int x, int y) {
    return rows.get(y % height()).charAt(x % width());
  }

  private static void check(List<String> rows, String where) {
    String row = rows.get(rows.size() - 1);
    if (row.length() > MAX_SIDE || rows.size() > MAX_SIDE) {
      throw new BadInput(where + "a sample is at most " + MAX_SIDE + " tiles each way");
    }
    OptionalInt strange = row.codePoints().filter(symbol -> "#.+".indexOf(symbol) < 0).findFirst();
    if (strange.isPresent()) {
      throw new BadInput(
          where
              + "unknown symbol "
              + Quoted.of(Character.toString(strange.getAsInt()))
              + "; use # for wall, . for floor and + for door");
    }
    if (row.length() != rows.get(0).length()) {
      throw new BadInput(
          where
              + "this row has "
              + row.length()
              + " tiles, but the first has "
              + rows.get(0).length());
    }
  }
}
