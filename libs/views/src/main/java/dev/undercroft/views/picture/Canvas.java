package dev.undercroft.views.picture;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DirectColorModel;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.util.function.IntUnaryOperator;

/** An opaque picture in the making, black at first. What is drawn beyond its edge is left out. */
final class Canvas {
  static final int WHITE = 0xffffff;

  private final int width;
  private final int height;
  private final int[] pixels;

  Canvas(int width, int height) {
    this.width = width;
    this.height = height;
    this.pixels = new int[width * height];
  }

  int width() {
    return width;
  }

  int height() {
    return height;
  }

  int at(int x, int y) {
    return pixels[y * width + x];
  }

  void fill(int left, int top, int wide, int high, int colour) {
    change(left, top, wide, high, old -> colour);
  }

  /** Lays a colour over a box; {@code alpha} runs to 255. */
  void wash(int left, int top, int side, int colour, int alpha) {
    change(left, top, side, side, old -> mix(old, colour, alpha));
  }

  /** Shows a box as under a light of this colour. */
  void shade(int left, int top, int side, int light) {
    change(left, top, side, side, old -> multiply(old, light));
  }

  void draw(Sprite sprite, int left, int top, int tint) {
    for (int y = Math.max(0, -top); y < Math.min(sprite.side(), height - top); y++) {
      for (int x = Math.max(0, -left); x < Math.min(sprite.side(), width - left); x++) {
        int pixel = sprite.at(x, y);
        int at = (top + y) * width + left + x;
        if (pixel >>> 24 != 0) {
          pixels[at] = mix(pixels[at], multiply(pixel, tint), pixel >>> 24);
        }
      }
    }
  }

  /** Copies a canvas that fits wholly within this one. */
  void paste(Canvas source, int left, int top) {
    for (int y = 0; y < source.height; y++) {
      System.arraycopy(
          source.pixels, y * source.width, pixels, (top + y) * width + left, source.width);
    }
  }

  /** Itself, if it has that size. */
  Canvas resized(int wide, int high) {
    if (wide == width && high == height) {
      return this;
    }
    Canvas resized = new Canvas(wide, high);
    resized.stretch(this, 0, 0, wide, high);
    return resized;
  }

  /** Red, green and blue for each pixel, row by row. */
  byte[] rgb() {
    byte[] rgb = new byte[3 * pixels.length];
    for (int i = 0; i < pixels.length; i++) {
      int pixel = pixels[i];
      // Most of a board is unknown, and so black.
      if (pixel != 0) {
        rgb[3 * i] = (byte) (pixel >> 16);
        rgb[3 * i + 1] = (byte) (pixel >> 8);
        rgb[3 * i + 2] = (byte) pixel;
      }
    }
    return rgb;
  }

  /** Stretches another canvas over a box of this one, without smoothing. */
  void stretch(Canvas source, int left, int top, int wide, int high) {
    for (int y = 0; y < high; y++) {
      int row = y * source.height / high;
      for (int x = 0; x < wide; x++) {
        pixels[(top + y) * width + left + x] = source.at(x * source.width / wide, row);
      }
    }
  }

  /** It is enlarged as the encoder reads it, since at scale 4 the whole would take 12 MB. */
  byte[] png(int scale) {
    int wide = width * scale;
    int high = height * scale;
    DataBuffer enlarged =
        new DataBuffer(DataBuffer.TYPE_INT, wide * high) {
          @Override
          public int getElem(int bank, int index) {
            return at(index % wide / scale, index / (wide * scale));
          }

          @Override
          public void setElem(int bank, int index, int value) {
            throw new UnsupportedOperationException();
          }
        };
    var colours = new DirectColorModel(24, 0xff0000, 0xff00, 0xff);
    WritableRaster raster =
        Raster.createWritableRaster(
            colours.createCompatibleSampleModel(wide, high), enlarged, null);
    return Images.png(new BufferedImage(colours, raster, false, null));
  }

  private void change(int left, int top, int wide, int high, IntUnaryOperator change) {
    for (int y = Math.max(0, top); y < Math.min(height, top + high); y++) {
      for (int x = Math.max(0, left); x < Math.min(width, left + wide); x++) {
        pixels[y * width + x] = change.applyAsInt(pixels[y * width + x]);
      }
    }
  }

  static int mix(int under, int over, int alpha) {
    int mixed = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int channel = ((under >> shift) & 255) * (255 - alpha) + ((over >> shift) & 255) * alpha;
      mixed |= (channel / 255) << shift;
    }
    return mixed;
  }

  private static int multiply(int colour, int light) {
    int product = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int channel = ((colour >> shift) & 255) * ((light >> shift) & 255);
      product |= (channel / 255) << shift;
    }
    return product;
  }
}
