package dev.undercroft.procgen.grid;

import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.FloorMap;
import dev.undercroft.procgen.text.Quoted;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A map's sides in tiles, the border included. */
public record Size(int width, int height) {
  public static final int MIN_SIDE = 16;
  public static final int MAX_SIDE = FloorMap.MAX_SIDE;
  private static final Pattern WRITTEN = Pattern.compile("(\\d{1,9})\\s*[xX×]\\s*(\\d{1,9})");

  public Size {
    if (Math.min(width, height) < MIN_SIDE || Math.max(width, height) > MAX_SIDE) {
      throw new BadInput(
          "the size "
              + width
              + "x"
              + height
              + " is outside the limits: each side is from "
              + MIN_SIDE
              + " to "
              + MAX_SIDE);
    }
  }

  /** From the form {@code 80x50}. */
  public static Size parse(String text) {
    Matcher sides = WRITTEN.matcher(text.strip());
    if (!sides.matches()) {
      throw new BadInput("a size is WIDTHxHEIGHT, such as 80x50, not " + Quoted.of(text));
    }
    return new Size(Integer.parseInt(sides.group(1)), Integer.parseInt(sides.group(2)));
  }

  public int area() {
    return width * height;
  }

  public int longerSide() {
    return Math.max(width, height);
  }

  @Override
  public String toString() {
    return width + "x" + height;
  }
}
