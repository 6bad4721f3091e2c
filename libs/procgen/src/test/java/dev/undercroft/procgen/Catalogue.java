package dev.undercroft.procgen;

import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.DungeonCodec;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Seeds;
import dev.undercroft.engine.kinds.Lesson;
import dev.undercroft.procgen.grid.Size;
import dev.undercroft.procgen.grid.Watcher;
import dev.undercroft.procgen.wfc.Sample;
import dev.undercroft.trials.Family;
import dev.undercroft.trials.Trials;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/**
 * The hashes that pin the generators, the rulesets' dungeons and the trials. Run it to print them.
 */
final class Catalogue {
  private static final List<String> SEEDS = List.of("1", "2", "Işık 3");

  private Catalogue() {}

  public static void main(String[] args) throws IOException {
    System.out.write(text().getBytes(StandardCharsets.UTF_8));
    System.out.flush();
  }

  static String text() {
    List<String> lines = new ArrayList<>();
    addMaps(lines, Generators.BSP, Map.of());
    addMaps(lines, Generators.CAVES, Map.of());
    Sample.NAMES.forEach(sample -> addMaps(lines, Generators.WFC, Map.of("sample", sample)));
    for (String id : List.of("classic@1", "depths@1")) {
      Ruleset ruleset = Rulesets.builtIn().named(id);
      for (String seed : SEEDS) {
        Dungeon dungeon = Dungeons.make(ruleset, DungeonSource.generated(ruleset.ref(), seed));
        lines.add(String.join("  ", hash(dungeon), id, seed, dungeon.title()));
      }
      for (Lesson lesson : ruleset.lessons()) {
        lines.add(
            String.join(
                "  ",
                hash(
                    Dungeons.make(
                        ruleset, new DungeonSource(ruleset.ref(), "1", lesson.name(), 1))),
                id,
                lesson.name()));
      }
    }
    Trials.FAMILIES.forEach(family -> addTrials(lines, family));
    return String.join("\n", lines) + "\n";
  }

  /** An exam's trials are verified by making them again. The seed differs from level to level. */
  private static void addTrials(List<String> lines, Family family) {
    for (int level = 1; level <= family.levels(); level++) {
      String seed = SEEDS.get(level % SEEDS.size());
      Dungeon trial = Dungeons.make(Rulesets.trials(), Trials.source(family.name(), level, seed));
      lines.add(String.join("  ", hash(trial), "trials@1", family.name(), "" + level, seed));
    }
  }

  private static void addMaps(List<String> lines, Generators kind, Map<String, String> settings) {
    for (String size : List.of("20x20", "80x50", "200x20")) {
      MapRecipe recipe = MapRecipe.of(kind, Size.parse(size), settings, null);
      for (String seed : SEEDS) {
        String rows = String.join("\n", recipe.make(seed, Watcher.NONE).grid().rows());
        lines.add(
            String.join(
                "  ",
                Seeds.hash(rows).substring(0, 16),
                settings.getOrDefault("sample", kind.word()),
                size,
                seed));
      }
    }
  }

  private static String hash(Dungeon dungeon) {
    return HexFormat.of().formatHex(Seeds.sha256().digest(DungeonCodec.encode(dungeon)), 0, 8);
  }
}
