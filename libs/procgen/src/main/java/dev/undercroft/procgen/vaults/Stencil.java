package dev.undercroft.procgen.vaults;

import dev.undercroft.engine.Dice;
import dev.undercroft.procgen.generator.Parameter;
import dev.undercroft.procgen.text.Texts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A walled rectangle, drawn in the symbols of text levels. Besides those, {@code $} marks a place
 * for treasure and {@code m} one for a monster.
 *
 * @param sealed whether the rest of the map must be whole without it, because it has a lock, a
 *     puzzle or rocks that may block the way
 */
public record Stencil(List<String> rows, boolean sealed) {
  public static final Parameter VAULTS =
      Parameter.number("vaults", 0, 0, 20, "Ready-made vaults to stamp in");
  public static final char TREASURE = '$';
  public static final char MONSTER = 'm';

  /** By revision. */
  private static final Map<Integer, List<Stencil>> HAND_DRAWN = new ConcurrentHashMap<>();

  /** Its treasure can be seen from outside. */
  public static final Stencil STRONGROOM =
      new Stencil(List.of("#####", "#$$$#", "#...#", "#\"=\"#"), true);

  /** From the first revision. */
  public static List<Stencil> handDrawn(int count, Dice dice) {
    return handDrawn(count, dice, 1);
  }

  /** So many of a revision's ready-made vaults, none twice until all are used. */
  public static List<Stencil> handDrawn(int count, Dice dice, int revision) {
    List<Stencil> deck = new ArrayList<>(HAND_DRAWN.computeIfAbsent(revision, Stencil::read));
    dice.shuffle(deck);
    return IntStream.range(0, count).mapToObj(i -> deck.get(i % deck.size()).turned(dice)).toList();
  }

  private static List<Stencil> read(int revision) {
    return Pattern.compile("\\R\\R")
        .splitAsStream(Texts.findResource("vaults.txt", revision).orElseThrow())
        .map(drawing -> new Stencil(drawing.lines().toList(), false))
        .toList();
  }

  public int width() {
    return rows.get(0).length();
  }

  public int height() {
    return rows.size();
  }

  public char symbol(int x, int y) {
    return rows.get(y).charAt(x);
  }

  /** One of its eight rotations and reflections. */
  public Stencil turned(Dice dice) {
    Stencil turned = this;
    for (int flip = dice.below(8); flip > 0; flip--) {
      turned = flip % 2 == 0 ? turned.mirrored() : turned.transposed();
    }
    return turned;
  }

  Stencil mirrored() {
    return new Stencil(
        rows.stream().map(row -> new StringBuilder(row).reverse().toString()).toList(), sealed);
  }

  private Stencil transposed() {
    List<String> columns = new ArrayList<>();
    for (int x = 0; x < width(); x++) {
      var column = new StringBuilder();
      for (String row : rows) {
        column.append(row.charAt(x));
      }
      columns.add(column.toString());
    }
    return new Stencil(columns, sealed);
  }

  static Stencil sealed(char[][] drawing) {
    return new Stencil(Arrays.stream(drawing).map(String::new).toList(), true);
  }

  static char[][] solid(int width, int height) {
    char[][] drawing = new char[height][];
    Arrays.setAll(drawing, y -> "#".repeat(width).toCharArray());
    return drawing;
  }
}
