package dev.undercroft.cli.maps;

import dev.undercroft.engine.BadInput;
import dev.undercroft.procgen.grid.Size;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;

/** Maps side by side in one picture. */
final class MapMontage {
  private static final long MOST_TILES = 10_000_000;
  private static final int WANTED_WIDTH = 1700;
  private static final int LARGEST_TILE = 12;
  private static final int GUTTER_TILES = 2;
  private static final int BACKGROUND = 0x08070c;

  private final Size size;
  private final int columns;
  private final int scale;
  private final BufferedImage image;

  MapMontage(Size size, int count) {
    if ((long) size.area() * count > MOST_TILES) {
      throw new BadInput(
          "a picture holds at most " + MOST_TILES + " tiles; ask for fewer or smaller maps");
    }
    this.size = size;
    columns =
        Math.min(count, (int) Math.ceil(Math.sqrt((double) count * size.height() / size.width())));
    int wide = columns * (size.width() + GUTTER_TILES) - GUTTER_TILES;
    int high = (count + columns - 1) / columns * (size.height() + GUTTER_TILES) - GUTTER_TILES;
    scale = Math.max(1, Math.min(LARGEST_TILE, WANTED_WIDTH / Math.max(wide, high)));
    image = new BufferedImage(wide * scale, high * scale, BufferedImage.TYPE_INT_RGB);
    int[] row = new int[image.getWidth()];
    Arrays.fill(row, BACKGROUND);
    image.setRGB(0, 0, image.getWidth(), image.getHeight(), row, 0, 0);
  }

  void draw(int index, List<String> rows) {
    int left = index % columns * (size.width() + GUTTER_TILES) * scale;
    int top = index / columns * (size.height() + GUTTER_TILES) * scale;
    for (int y = 0; y < size.height() * scale; y++) {
      for (int x = 0; x < size.width() * scale; x++) {
        image.setRGB(left + x, top + y, colour(rows.get(y / scale).charAt(x / scale)));
      }
    }
  }

  void write(OutputStream out) throws IOException {
    ImageIO.write(image, "png", out);
  }

  private static int colour(char tile) {
    return switch (tile) {
      case '.' -> 0xcfc3a8;
      case '+' -> 0xc06a1c;
      case '<' -> 0x1f9d45;
      case '>' -> 0xe0301e;
      default -> 0x2d273c;
    };
  }
}
