package dev.undercroft.cli.bench.maps;

import dev.undercroft.cli.bench.Bench;
import dev.undercroft.cli.bench.Benchmark;
import dev.undercroft.procgen.Generators;
import dev.undercroft.procgen.MapRecipe;
import dev.undercroft.procgen.grid.Size;
import dev.undercroft.procgen.grid.Watcher;
import dev.undercroft.procgen.wfc.Sample;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/**
 * Finished maps a second, on one thread. Each side first runs unmeasured for as long as it is then
 * measured. The peers' maps are not finished, which favours them.
 */
public final class MapgenBenchmark implements Benchmark {
  private static final Size USUAL = new Size(80, 50);
  private static final Size TEN_TIMES = new Size(250, 160);
  private static final int PATTERN_SIDE = 3;

  @Override
  public void run(Bench bench) throws IOException {
    int millis = bench.quick() ? 300 : 2500;
    for (Generators kind : List.of(Generators.BSP, Generators.CAVES)) {
      bench.progress("maps: " + kind.word());
      double ours = rate(MapRecipe.of(kind, USUAL, Map.of(), null), millis);
      double large = rate(MapRecipe.of(kind, TEN_TIMES, Map.of(), null), millis);
      bench.report(
          "mapgen-" + kind.word(), ours, peerRate(bench, kind, List.of(), millis), "maps/s");
      bench.report("mapgen-" + kind.word() + "-area-x10", 1e6 / large, 1e6 / ours, "us/map");
    }
    for (String name : Sample.NAMES) {
      bench.progress("maps: wfc, " + name);
      Sample sample = Sample.named(name);
      double ours =
          rate(
              MapRecipe.of(
                  Generators.WFC, USUAL, Map.of("n", Integer.toString(PATTERN_SIDE)), sample),
              millis);
      bench.report(
          "mapgen-wfc-" + name,
          ours,
          peerRate(bench, Generators.WFC, sample.rows(), millis),
          "maps/s");
    }
  }

  private static double rate(MapRecipe recipe, int millis) {
    mapsASecond(recipe, millis);
    return mapsASecond(recipe, millis);
  }

  private static double mapsASecond(MapRecipe recipe, int millis) {
    long started = System.nanoTime();
    int maps = 0;
    do {
      if (!recipe.make(Integer.toString(maps++), Watcher.NONE).distances().reachesAll()) {
        throw new IllegalStateException("a map is in pieces");
      }
    } while (System.nanoTime() - started < millis * 1_000_000L);
    return maps * 1e9 / (System.nanoTime() - started);
  }

  private static double peerRate(Bench bench, Generators kind, List<String> sample, int millis)
      throws IOException {
    Map<String, Object> task =
        Map.of(
            "generator",
            kind.word(),
            "width",
            USUAL.width(),
            "height",
            USUAL.height(),
            "sample",
            sample,
            "n",
            PATTERN_SIDE,
            "millis",
            millis);
    return bench.peer("mapgen.js", task).path("mapsPerSecond").asDouble();
  }
}
