package dev.undercroft.procgen.wfc;

import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Dice;
import dev.undercroft.procgen.generator.Generator;
import dev.undercroft.procgen.generator.Parameter;
import dev.undercroft.procgen.grid.Grid;
import dev.undercroft.procgen.grid.Size;
import dev.undercroft.procgen.grid.Watcher;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Draws maps in which every N×N window is a pattern of the sample. */
public final class Wfc implements Generator {
  private static final Parameter SAMPLE =
      Parameter.word("sample", Sample.NAMES, "The drawing to learn from");
  private static final Parameter N = Parameter.number("n", 3, 2, 5, "The side of a pattern");
  private static final Parameter SYMMETRY =
      Parameter.number(
          "symmetry",
          8,
          1,
          8,
          "Variants of each pattern: 1 as drawn, 2 and 4 add mirrors, 8 adds rotations."
              + " If it is not set, it is halved until the patterns are few enough");
  private static final Parameter WRAP =
      Parameter.number(
          "wrap", 1, 0, 1, "1 if patterns run over the sample's edges and in at the other side");
  public static final List<Parameter> PARAMETERS = List.of(SAMPLE, N, SYMMETRY, WRAP);

  private static final int MOST_STARTS = 4;
  private static final int PICTURES = 40;
  private static final int SPARE_CONTRADICTIONS = 200;
  private static final int CELLS_FOR_A_CONTRADICTION = 16;

  /** The shipped samples at their usual settings, which every game asks for. */
  private static final Map<String, Wfc> USUAL = new ConcurrentHashMap<>();

  private final Patterns patterns;

  /** Learns from a sample of the caller's, whatever the settings name. */
  public Wfc(Sample sample, Map<String, String> settings) {
    int n = N.numberIn(settings);
    int symmetry = SYMMETRY.numberIn(settings);
    boolean wrap = WRAP.numberIn(settings) == 1;
    boolean chosen = settings.containsKey(SYMMETRY.name());
    while (!chosen && symmetry > 1 && !Patterns.areFewEnough(sample, n, symmetry, wrap)) {
      symmetry /= 2;
    }
    patterns = new Patterns(sample, n, symmetry, wrap);
  }

  public static Wfc of(Map<String, String> settings) {
    String name = SAMPLE.wordIn(settings).toLowerCase(Locale.ROOT);
    boolean usual =
        Stream.of(N, SYMMETRY, WRAP)
            .allMatch(setting -> setting.wordIn(settings).equals(setting.usual()));
    return usual
        ? USUAL.computeIfAbsent(name, known -> new Wfc(Sample.named(known), settings))
        : new Wfc(Sample.named(name), settings);
  }

  @Override
  public Grid draw(Size size, Dice dice, Watcher watcher) {
    for (int start = 0; start < MOST_STARTS; start++) {
      watcher.begin();
      var wave = new Wave(patterns, size, dice);
      if (!wave.open()) {
        throw new BadInput(
            "the sample cannot work: its patterns cannot fill " + size + " tiles in any way");
      }
      if (collapse(wave, dice, watcher)) {
        Grid grid = wave.picture();
        watcher.step("The wave has collapsed", grid);
        return grid;
      }
    }
    throw new BadInput(
        "the sample cannot work at "
            + size
            + ": its patterns kept contradicting each other; try a smaller size, a lower n or a freer sample");
  }

  /**
   * Each contradiction that comes before the last one's depth is passed takes back more choices.
   */
  private static boolean collapse(Wave wave, Dice dice, Watcher watcher) {
    int contradictionsLeft = SPARE_CONTRADICTIONS + wave.cells() / CELLS_FOR_A_CONTRADICTION;
    int pictureEvery = Math.max(1, wave.cells() / (3 * PICTURES));
    int depth = 0;
    int stuckAt = 0;
    int retreat = 1;
    for (int choice = 1; !wave.collapsed(); choice++) {
      depth++;
      if (!wave.observe(dice)) {
        retreat = depth > stuckAt + retreat ? 1 : retreat + 1 + retreat / 2;
        if (--contradictionsLeft < 0 || retreat > 2 * Trail.DEPTH) {
          return false;
        }
        stuckAt = Math.max(stuckAt, depth);
        wave.undo(retreat);
        depth = Math.max(0, depth - retreat);
      }
      watcher.stillWorking();
      if (watcher.wantsSteps() && choice % pictureEvery == 0) {
        watcher.step("Choice " + choice, wave.picture());
      }
    }
    return true;
  }
}
