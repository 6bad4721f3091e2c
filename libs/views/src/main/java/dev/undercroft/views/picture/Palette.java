package dev.undercroft.views.picture;

import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A GIF picture's colours: clear, then the 255 most used. Any other shows as its nearest. */
final class Palette {
  static final int CLEAR = -1;

  private static final int SIZE = 256;

  private final int[] colours = new int[SIZE];
  private final Map<Integer, Byte> places = new HashMap<>();
  private final int used;

  Palette(int[] pixels) {
    Map<Integer, Integer> counts = new HashMap<>();
    int runStart = 0;
    for (int i = 1; i <= pixels.length; i++) {
      if (i == pixels.length || pixels[i] != pixels[runStart]) {
        counts.merge(pixels[runStart], i - runStart, Integer::sum);
        runStart = i;
      }
    }
    counts.remove(CLEAR);
    List<Integer> commonest =
        counts.entrySet().stream()
            .sorted(
                Map.Entry.<Integer, Integer>comparingByValue()
                    .reversed()
                    .thenComparing(Map.Entry.comparingByKey()))
            .limit(SIZE - 1)
            .map(Map.Entry::getKey)
            .toList();
    used = commonest.size();
    for (int i = 0; i < used; i++) {
      colours[i + 1] = commonest.get(i);
    }
    places.put(CLEAR, (byte) 0);
  }

  IndexColorModel model() {
    return new IndexColorModel(8, SIZE, colours, 0, false, 0, DataBuffer.TYPE_BYTE);
  }

  byte[] indices(int[] pixels) {
    byte[] indices = new byte[pixels.length];
    for (int i = 0; i < pixels.length; i++) {
      indices[i] =
          i > 0 && pixels[i] == pixels[i - 1]
              ? indices[i - 1]
              : places.computeIfAbsent(pixels[i], this::nearest);
    }
    return indices;
  }

  private byte nearest(int colour) {
    int best = 1;
    for (int i = 2; i <= used; i++) {
      if (distance(colours[i], colour) < distance(colours[best], colour)) {
        best = i;
      }
    }
    return (byte) best;
  }

  private static int distance(int one, int other) {
    int sum = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int difference = ((one >> shift) & 255) - ((other >> shift) & 255);
      sum += difference * difference;
    }
    return sum;
  }
}
