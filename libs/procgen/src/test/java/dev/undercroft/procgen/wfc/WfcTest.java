package dev.undercroft.procgen.wfc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Seeds;
import dev.undercroft.procgen.grid.Grid;
import dev.undercroft.procgen.grid.Size;
import dev.undercroft.procgen.grid.Watcher;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WfcTest {
  @ParameterizedTest
  @CsvSource({
    "crypt,3,8",
    "ruins,3,8",
    "catacombs,3,8",
    "halls,3,8",
    "halls,2,8",
    "catacombs,4,8",
    "crypt,3,1"
  })
  void rawOutputHoldsOnlyPatternsOfTheSample(String name, int n, int symmetry) {
    Sample sample = Sample.named(name);
    List<String> tiled =
        Stream.concat(sample.rows().stream(), sample.rows().stream())
            .map(row -> row + row)
            .toList();
    Set<String> known = new HashSet<>();
    for (int variant = 0; variant < symmetry; variant++) {
      known.addAll(windows(tiled, n));
      tiled =
          variant % 2 == 0
              ? transposed(tiled)
              : tiled.stream().map(row -> new StringBuilder(row).reverse().toString()).toList();
    }
    var wfc =
        new Wfc(sample, Map.of("n", Integer.toString(n), "symmetry", Integer.toString(symmetry)));
    for (int seed = 0; seed < 10; seed++) {
      assertThat(known).as("seed %d", seed).containsAll(windows(draw(wfc, 45, 30, seed), n));
    }
  }

  @ParameterizedTest
  @CsvSource({"crypt,4", "ruins,2", "catacombs,4", "halls,4"})
  void theLargestPatternsTakeFewerVariantsUnlessTheSymmetryIsSet(String name, String symmetry) {
    List<String> halved = draw(Wfc.of(Map.of("sample", name, "n", "5")), 30, 20, 1);
    List<String> set =
        draw(Wfc.of(Map.of("sample", name, "n", "5", "symmetry", symmetry)), 30, 20, 1);
    assertThat(halved).isEqualTo(set);
    assertThatThrownBy(() -> Wfc.of(Map.of("sample", name, "n", "5", "symmetry", "8")))
        .hasMessageContaining("the limit is 512");
  }

  @Test
  void contradictionsAreBackedOutOf() {
    var patterns = new Patterns(Sample.named("crypt"), 4, 2, true);
    var wfc = new Wfc(Sample.named("crypt"), Map.of("n", "4", "symmetry", "2"));
    var size = new Size(30, 30);
    int contradicted = 0;
    for (int seed = 0; seed < 20; seed++) {
      Dice dice = Seeds.stream(Integer.toString(seed), "test");
      Dice sameDice = dice.copy();
      var wave = new Wave(patterns, size, dice);
      boolean sound = wave.open();
      while (sound && !wave.collapsed()) {
        sound = wave.observe(dice);
      }
      contradicted += sound ? 0 : 1;
      int[] starts = {0};
      Grid grid =
          wfc.draw(
              size,
              sameDice,
              new Watcher() {
                @Override
                public void begin() {
                  starts[0]++;
                }
              });
      assertThat(starts[0]).as("starts for seed %d", seed).isOne();
      assertThat(String.join("", grid.rows())).doesNotContain("?");
    }
    assertThat(contradicted).isPositive();
  }

  @Test
  void entropyIsShannons() {
    // Three patterns, with the weights 2, 2 and 12.
    var patterns = new Patterns(Sample.parse("#.......\n#.......\n"), 2, 1, true);
    assertThat(patterns.count()).isEqualTo(3);
    double bits = -(2 * 0.125 * Math.log(0.125) + 0.75 * Math.log(0.75)) / Math.log(2);
    assertThat(patterns.entropy(new long[] {0b111}, 0) / 4096.0)
        .isBetween(bits - 0.002, bits + 0.002);
  }

  @Test
  void aSampleThatCannotFillTheMapSaysSo() {
    var wfc = new Wfc(Sample.parse("#..\n.+.\n..#"), Map.of("wrap", "0", "symmetry", "1"));
    assertThatThrownBy(() -> draw(wfc, 20, 20, 1)).hasMessageContaining("the sample cannot work");
  }

  @Test
  void noiseHasTooManyPatterns() {
    Dice dice = Seeds.stream("noise", "test");
    String noise =
        Stream.generate(
                () ->
                    Stream.generate(() -> dice.pick(List.of("#", ".", "+")))
                        .limit(40)
                        .collect(Collectors.joining()))
            .limit(40)
            .collect(Collectors.joining("\n"));
    assertThatThrownBy(() -> new Wfc(Sample.parse(noise), Map.of()))
        .hasMessageContaining("the limit is 512");
  }

  @Test
  void aSampleIsCheckedByLine() {
    assertThat(Sample.parse("\uFEFF\r\n #.# \r\n\r\n #<#\r\n").rows())
        .containsExactly("#.#", "#.#");
    assertThatThrownBy(() -> Sample.parse("#.#\n\n#x#"))
        .hasMessageContaining("line 3: unknown symbol 'x'");
    assertThatThrownBy(() -> Sample.parse("#.#\n#."))
        .hasMessageContaining("line 2: this row has 2 tiles");
    assertThatThrownBy(() -> Sample.parse("###\n###")).hasMessageContaining("no floor");
    assertThatThrownBy(() -> Sample.parse("\u0089PNG\r\n\u001a\n\0\0\0\rIHDR"))
        .hasMessageContaining("a sample is text");
  }

  private static List<String> draw(Wfc wfc, int width, int height, int seed) {
    return wfc.draw(
            new Size(width, height), Seeds.stream(Integer.toString(seed), "test"), Watcher.NONE)
        .rows();
  }

  private static Set<String> windows(List<String> rows, int n) {
    Set<String> windows = new HashSet<>();
    for (int y = 0; y + n <= rows.size(); y++) {
      for (int x = 0; x + n <= rows.get(0).length(); x++) {
        int left = x;
        windows.add(
            rows.subList(y, y + n).stream()
                .map(row -> row.substring(left, left + n))
                .collect(Collectors.joining("/")));
      }
    }
    return windows;
  }

  private static List<String> transposed(List<String> rows) {
    return IntStream.range(0, rows.get(0).length())
        .mapToObj(
            x -> rows.stream().map(row -> row.substring(x, x + 1)).collect(Collectors.joining()))
        .toList();
  }
}
