package dev.undercroft.views.picture;

/** One square cell of an atlas. Its pixels are 0xAARRGGBB, row by row, and nobody alters them. */
final class Sprite {
  private final int side;
  private final int[] pixels;

  Sprite(int side, int[] pixels) {
    this.side = side;
    this.pixels = pixels;
  }

  int side() {
    return side;
  }

  int at(int x, int y) {
    return pixels[y * side + x];
  }

  /** Each new pixel takes the old one under its middle. */
  Sprite resized(int newSide) {
    int[] resized = new int[newSide * newSide];
    for (int i = 0; i < resized.length; i++) {
      resized[i] =
          at(
              (2 * (i % newSide) + 1) * side / (2 * newSide),
              (2 * (i / newSide) + 1) * side / (2 * newSide));
    }
    return new Sprite(newSide, resized);
  }
}
