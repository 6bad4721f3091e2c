package dev.undercroft.procgen.wfc;

import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Dice;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The N×N patterns of a sample, how often each occurs, and which may overlap which.
 *
 * <p>A set of patterns is {@link #words} longs of bits. Whatever is asked of a set is the union or
 * the sum of answers for each of its bytes, and those are worked out here once.
 */
final class Patterns {
  static final int MOST = 512;

  /** North, east, south and west. */
  static final int SIDES = 4;

  private static final int[] DX = {0, 1, 0, -1};
  private static final int[] DY = {-1, 0, 1, 0};
  private static final int LOG_FRACTION_BITS = 12;
  private static final int WEIGHT_BITS = 20;

  final int n;
  final int words;
  private final List<String> tiles;
  private final int[] weights;

  /** For each byte of a set and each value of it, the patterns allowed on each side. */
  private final long[] allowed;

  /** Likewise the sum of weight × log weight, above the sum of weights. */
  private final long[] sums;

  private final int[] log2;

  Patterns(Sample sample, int n, int symmetry, boolean wrap) {
    Map<String, Integer> counts = count(sample, n, symmetry, wrap);
    if (counts.size() > MOST) {
      throw new BadInput(
          "the sample cannot work: it has "
              + counts.size()
              + " patterns, and the limit is "
              + MOST
              + "; simplify it, or lower n or symmetry");
    }
    this.n = n;
    tiles = List.copyOf(counts.keySet());
    weights = counts.values().stream().mapToInt(Integer::intValue).toArray();
    words = (tiles.size() + Long.SIZE - 1) / Long.SIZE;
    log2 =
        IntStream.rangeClosed(0, Arrays.stream(weights).sum()).map(Patterns::fixedLog2).toArray();
    sums = new long[words * Long.BYTES * 256];
    allowed = new long[sums.length * SIDES * words];
    for (int pattern = 0; pattern < tiles.size(); pattern++) {
      tabulate(pattern);
    }
  }

  static boolean areFewEnough(Sample sample, int n, int symmetry, boolean wrap) {
    return count(sample, n, symmetry, wrap).size() <= MOST;
  }

  int count() {
    return tiles.size();
  }

  byte tile(int pattern, int x, int y) {
    return (byte) tiles.get(pattern).charAt(y * n + x);
  }

  /** Writes, side after side, the patterns that fit beside any pattern of a set. */
  void allowedBeside(long[] sets, int from, long[] beside) {
    if (words <= 2) {
      allowedBesideFew(sets, from, beside);
      return;
    }
    Arrays.fill(beside, 0);
    for (int word = 0; word < words; word++) {
      for (long rest = sets[from + word]; rest != 0; ) {
        int shift = Long.numberOfTrailingZeros(rest) & -Byte.SIZE;
        int row = entry(word, shift, rest) * beside.length;
        for (int i = 0; i < beside.length; i++) {
          beside[i] |= allowed[row + i];
        }
        rest &= ~(0xffL << shift);
      }
    }
  }

  /** The same for the usual sample, whose answer fits in registers. */
  private void allowedBesideFew(long[] sets, int from, long[] beside) {
    for (int part = 0; part < beside.length; part += SIDES) {
      long first = 0;
      long second = 0;
      long third = 0;
      long fourth = 0;
      for (int word = 0; word < words; word++) {
        for (long rest = sets[from + word]; rest != 0; ) {
          int shift = Long.numberOfTrailingZeros(rest) & -Byte.SIZE;
          int row = entry(word, shift, rest) * beside.length + part;
          first |= allowed[row];
          second |= allowed[row + 1];
          third |= allowed[row + 2];
          fourth |= allowed[row + 3];
          rest &= ~(0xffL << shift);
        }
      }
      beside[part] = first;
      beside[part + 1] = second;
      beside[part + 2] = third;
      beside[part + 3] = fourth;
    }
  }

  /** Shannon's entropy of a set that is not empty, in 4096ths of a bit. */
  int entropy(long[] sets, int from) {
    long sum = sum(sets, from);
    int weight = weightIn(sum);
    return Math.max(0, log2[weight] - (int) ((sum >>> WEIGHT_BITS) / weight));
  }

  /** One pattern of a set, by weight. */
  int draw(long[] sets, int from, Dice dice) {
    int roll = dice.below(weightIn(sum(sets, from)));
    for (int word = 0; ; word++) {
      for (long rest = sets[from + word]; rest != 0; rest &= rest - 1) {
        int pattern = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
        roll -= weights[pattern];
        if (roll < 0) {
          return pattern;
        }
      }
    }
  }

  private long sum(long[] sets, int from) {
    long sum = 0;
    for (int word = 0; word < words; word++) {
      long set = sets[from + word];
      for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
        sum += sums[entry(word, shift, set)];
      }
    }
    return sum;
  }

  private static int weightIn(long sum) {
    return (int) sum & ((1 << WEIGHT_BITS) - 1);
  }

  private static int entry(int word, int shift, long set) {
    return (word * Long.SIZE + shift) * (256 / Byte.SIZE) + ((int) (set >>> shift) & 0xff);
  }

  private void tabulate(int pattern) {
    long[] beside = new long[SIDES * words];
    for (int side = 0; side < SIDES; side++) {
      for (int other = 0; other < tiles.size(); other++) {
        if (overlap(pattern, other, DX[side], DY[side])) {
          beside[side * words + other / Long.SIZE] |= 1L << other;
        }
      }
    }
    int weight = weights[pattern];
    for (int value = 0; value < 256; value++) {
      if ((value >> (pattern % Byte.SIZE) & 1) != 0) {
        int entry = pattern / Byte.SIZE * 256 + value;
        sums[entry] += (((long) weight * log2[weight]) << WEIGHT_BITS) + weight;
        for (int i = 0; i < beside.length; i++) {
          allowed[entry * beside.length + i] |= beside[i];
        }
      }
    }
  }

  private boolean overlap(int pattern, int other, int dx, int dy) {
    for (int y = Math.max(0, dy); y < n + Math.min(0, dy); y++) {
      for (int x = Math.max(0, dx); x < n + Math.min(0, dx); x++) {
        if (tile(pattern, x, y) != tile(other, x - dx, y - dy)) {
          return false;
        }
      }
    }
    return true;
  }

  private static Map<String, Integer> count(Sample sample, int n, int symmetry, boolean wrap) {
    if (Math.min(sample.width(), sample.height()) < n) {
      throw new BadInput(
          "the sample cannot work: it is smaller than one " + n + "x" + n + " pattern");
    }
    Map<String, Integer> counts = new TreeMap<>();
    int spare = wrap ? 0 : n - 1;
    for (int y = 0; y < sample.height() - spare; y++) {
      for (int x = 0; x < sample.width() - spare; x++) {
        for (int variant = 0; variant < symmetry; variant++) {
          counts.merge(cut(sample, x, y, n, variant), 1, Integer::sum);
        }
      }
    }
    return counts;
  }

  /** The variant's bits mirror left to right, mirror top to bottom, and swap the axes. */
  private static String cut(Sample sample, int left, int top, int n, int variant) {
    var pattern = new StringBuilder();
    for (int y = 0; y < n; y++) {
      for (int x = 0; x < n; x++) {
        int across = (variant & 1) == 0 ? x : n - 1 - x;
        int down = (variant & 2) == 0 ? y : n - 1 - y;
        pattern.append(
            variant < 4
                ? sample.tile(left + across, top + down)
                : sample.tile(left + down, top + across));
      }
    }
    return pattern.toString();
  }

  /** Squaring the mantissa gives a logarithm's binary digits one by one. */
  private static int fixedLog2(int value) {
    int log = 31 - Integer.numberOfLeadingZeros(value | 1);
    long mantissa = (long) value << (30 - log);
    for (int bit = 0; bit < LOG_FRACTION_BITS; bit++) {
      mantissa = (mantissa * mantissa) >> 30;
      int digit = (int) (mantissa >> 31);
      log = 2 * log + digit;
      mantissa >>= digit;
    }
    return log;
  }
}
