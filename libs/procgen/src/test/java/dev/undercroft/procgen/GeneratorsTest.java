package dev.undercroft.procgen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Seeds;
import dev.undercroft.procgen.finish.Layout;
import dev.undercroft.procgen.grid.Grid;
import dev.undercroft.procgen.grid.Size;
import dev.undercroft.procgen.grid.Watcher;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class GeneratorsTest {
  private static final int SEEDS = 2000;

  static Stream<Arguments> generatorsAndSizes() {
    return Stream.of(Generators.values())
        .flatMap(
            kind -> Stream.of("20x20", "50x50", "80x50").map(size -> Arguments.of(kind, size)));
  }

  @ParameterizedTest
  @MethodSource("generatorsAndSizes")
  @Tag("slow")
  void everyMapIsSoundAndNoTwoAreAlike(Generators kind, String size) {
    MapRecipe recipe = MapRecipe.of(kind, Size.parse(size), Map.of(), null);
    long distinct =
        IntStream.range(0, SEEDS)
            .parallel()
            .mapToObj(
                seed -> String.join("", soundMap(recipe, seed)).replace('<', '.').replace('>', '.'))
            .distinct()
            .count();
    assertThat(distinct).isEqualTo(SEEDS);
  }

  @ParameterizedTest
  @CsvSource({"bsp,", "caves,", "wfc,crypt", "wfc,ruins", "wfc,catacombs", "wfc,halls"})
  void tinyThinAndLargeSizesWork(String generator, String sample) {
    Map.of("16x16", 100, "200x20", 10, "20x200", 10, "16x500", 2, "500x500", 1)
        .forEach(
            (size, seeds) -> {
              MapRecipe recipe =
                  MapRecipe.of(
                      Generators.named(generator),
                      Size.parse(size),
                      sample == null ? Map.of() : Map.of("sample", sample),
                      null);
              IntStream.range(0, seeds).forEach(seed -> soundMap(recipe, seed));
            });
  }

  @ParameterizedTest
  @EnumSource(Generators.class)
  void vaultsLeaveAMapSound(Generators kind) {
    MapRecipe recipe = MapRecipe.of(kind, new Size(50, 36), Map.of("vaults", "3"), null);
    IntStream.range(0, 150).forEach(seed -> soundMap(recipe, seed));
  }

  @Test
  void anyParametersWithinTheirLimitsGiveASoundMapOrAClearError() {
    Dice dice = Seeds.stream("parameters", "test");
    int made = 0;
    for (int seed = 0; seed < 400; seed++) {
      Generators kind =
          seed % 10 == 0 ? Generators.WFC : dice.pick(List.of(Generators.BSP, Generators.CAVES));
      Map<String, String> settings = new TreeMap<>();
      kind.parameters()
          .forEach(
              parameter ->
                  settings.put(
                      parameter.name(),
                      parameter.choices().isEmpty()
                          ? Integer.toString(dice.between(parameter.least(), parameter.most()))
                          : dice.pick(parameter.choices())));
      try {
        soundMap(
            MapRecipe.of(
                kind, new Size(dice.between(16, 40), dice.between(16, 40)), settings, null),
            seed);
        made++;
      } catch (BadInput refusal) {
        assertThat(refusal)
            .hasMessageMatching(
                "maxRoom .*|these settings gave no usable .*|the sample cannot work.*");
      }
    }
    assertThat(made).isGreaterThan(250);
  }

  @Test
  void corridorsMakeLoopsWhenAskedTo() {
    assertThat(islandsOfWall("100")).isGreaterThan(islandsOfWall("0") + 100);
  }

  @Test
  void aRoomsLeastSizeLeavesOutItsWalls() {
    MapRecipe recipe =
        MapRecipe.of(Generators.BSP, new Size(16, 16), Map.of("minRoom", "12"), null);
    for (int seed = 0; seed < 50; seed++) {
      List<String> rows = soundMap(recipe, seed);
      assertThat(rows.stream().filter(row -> !row.matches("#+"))).hasSizeGreaterThanOrEqualTo(12);
    }
  }

  @ParameterizedTest
  @EnumSource(Generators.class)
  void watchingChangesNothing(Generators kind) {
    MapRecipe recipe = MapRecipe.of(kind, new Size(40, 30), Map.of(), null);
    List<List<String>> pictures = new ArrayList<>();
    Layout watched =
        recipe.make(
            "7",
            new Watcher() {
              @Override
              public boolean wantsSteps() {
                return true;
              }

              @Override
              public void step(String caption, Grid picture) {
                pictures.add(picture.rows());
              }
            });
    assertThat(watched.grid().rows()).isEqualTo(soundMap(recipe, 7));
    assertThat(pictures).hasSizeGreaterThan(5).last().isEqualTo(watched.grid().rows());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    maze  | 20x20  | doors  | 1     | unknown generator 'maze'; there are bsp, caves, wfc
    bsp   | 15x20  | doors  | 1     | each side is from 16 to 500
    bsp   | 20x501 | doors  | 1     | each side is from 16 to 500
    bsp   | big    | doors  | 1     | WIDTHxHEIGHT
    bsp   | 20x20  | fill   | 1     | bsp has no parameter 'fill'
    caves | 20x20  | fill   | lots  | fill is a whole number from 0 to 70
    caves | 20x20  | rule   | B9/S1 | rule is written like
    caves | 40x40  | fill   | 70    | at least 25% open
    bsp   | 20x20  | vaults | 9     | room for its vaults
    wfc   | 20x20  | sample | moon  | unknown sample 'moon'
    """)
  void aMistakeIsNamed(String generator, String size, String name, String value, String message) {
    assertThatThrownBy(
            () ->
                MapRecipe.of(
                        Generators.named(generator), Size.parse(size), Map.of(name, value), null)
                    .make("1", Watcher.NONE))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }

  /** By Euler's formula, over fifty maps. Each loop goes around one; so does each pillar. */
  private static int islandsOfWall(String loops) {
    MapRecipe recipe = MapRecipe.of(Generators.BSP, new Size(80, 50), Map.of("loops", loops), null);
    int islands = 0;
    for (int seed = 0; seed < 50; seed++) {
      Grid grid = recipe.make(Integer.toString(seed), Watcher.NONE).grid();
      for (int at = 0; at < grid.area(); at++) {
        if (grid.open(at)) {
          boolean east = grid.open(at + 1);
          boolean south = grid.open(at + grid.width());
          islands +=
              (east ? 1 : 0)
                  + (south ? 1 : 0)
                  - 1
                  - (east && south && grid.open(at + grid.width() + 1) ? 1 : 0);
        }
      }
    }
    return islands;
  }

  /** Judges the printed rows, with a flood that shares nothing with the generators'. */
  private static List<String> soundMap(MapRecipe recipe, int seed) {
    Layout layout = recipe.make(Integer.toString(seed), Watcher.NONE);
    List<String> rows = layout.grid().rows();
    Supplier<String> map = () -> recipe.kind() + " seed " + seed + "\n" + String.join("\n", rows);
    int width = recipe.size().width();
    String tiles = String.join("", rows);
    assertThat(rows).hasSize(recipe.size().height()).allMatch(row -> row.length() == width);
    assertThat(rows)
        .as(map)
        .allMatch(row -> row.startsWith("#") && row.endsWith("#"))
        .startsWith("#".repeat(width))
        .endsWith("#".repeat(width));
    assertThat(tiles.chars().filter(tile -> "#.+".indexOf(tile) < 0).sorted())
        .as(map)
        .containsExactly((int) '<', (int) '>');
    int[] steps =
        Floods.from(tiles.indexOf('<'), tiles.length(), width, at -> tiles.charAt(at) != '#');
    assertThat(
            IntStream.range(0, steps.length)
                .filter(
                    at ->
                        (tiles.charAt(at) == '#') != (steps[at] < 0)
                            || steps[at] != layout.distances().to(at)))
        .as(map)
        .isEmpty();
    assertThat(4 * Arrays.stream(steps).filter(distance -> distance >= 0).count())
        .as(map)
        .isGreaterThanOrEqualTo(tiles.length());
    assertThat(2 * steps[tiles.indexOf('>')])
        .as(map)
        .isGreaterThanOrEqualTo(recipe.size().longerSide());
    assertThat(
            IntStream.range(0, steps.length)
                .filter(
                    at ->
                        tiles.charAt(at) == '+'
                            && !framed(tiles, at, 1, width)
                            && !framed(tiles, at, width, 1)))
        .as(map)
        .isEmpty();
    return rows;
  }

  private static boolean framed(String tiles, int at, int along, int across) {
    return tiles.charAt(at - along) != '#'
        && tiles.charAt(at + along) != '#'
        && tiles.charAt(at - across) == '#'
        && tiles.charAt(at + across) == '#';
  }
}
