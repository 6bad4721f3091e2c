package dev.undercroft.procgen.level;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Seeds;
import dev.undercroft.engine.kinds.ItemKind;
import dev.undercroft.engine.kinds.MonsterKind;
import dev.undercroft.procgen.level.Inspection.Fault;
import dev.undercroft.procgen.level.Inspection.Grid;
import dev.undercroft.procgen.level.Inspection.Row;
import dev.undercroft.procgen.level.Inspection.Symbol;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class InspectionTest {
  private static final Ruleset DEPTHS = Rulesets.builtIn().named("depths");

  @Test
  void everyFaultIsListedAtItsPlace() {
    Inspection found = inspect("dark: very~x = unicorn~  ###?###~  #@.@#>#~  ##.####");

    assertThat(found.faults())
        .extracting(Fault::line, Fault::tile)
        .containsExactlyInAnyOrder(
            tuple(1, null),
            tuple(2, null),
            tuple(3, new Position(3, 0)),
            tuple(4, new Position(3, 1)),
            tuple(4, new Position(5, 1)),
            tuple(5, new Position(2, 2)));
    assertThat(gridOf(found).indent()).isEqualTo(2);
    assertThat(gridOf(found).rows()).contains(new Row(4, "#@.@#>#"));
  }

  @Test
  void rowsInRunLengthsAreSpelledOutButNotTheirLines() {
    Grid grid = gridOf(inspect("5#|#@$.#|5#"));

    assertThat(grid.rows()).extracting(Row::text).containsExactly("#####", "#@$.#", "#####");
    assertThat(grid.indent()).isNull();
  }

  @Test
  void everyMonsterAndItemHasASymbolThatMeansItOnceItsLegendLineIsAdded() {
    List<Symbol> symbols = gridOf(inspect("! = key~#####~#@!>#~#####")).symbols();

    assertThat(symbols).extracting(Symbol::symbol).doesNotHaveDuplicates();
    assertThat(symbols)
        .extracting(Symbol::name)
        .containsAll(DEPTHS.items().stream().map(ItemKind::name).toList())
        .containsAll(DEPTHS.monsters().stream().map(MonsterKind::name).toList())
        .contains("boulder button");
    for (Symbol offered : symbols) {
      String legend = Objects.requireNonNullElse(offered.legendLine(), "");
      assertThat(gridOf(inspect(legend + "\n! = key~####~#@>#~####")).symbols())
          .extracting(Symbol::symbol, Symbol::name, Symbol::legendLine)
          .contains(tuple(offered.symbol(), offered.name(), null));
    }
  }

  @Test
  void aMangledLevelHasFaultsExactlyWhenAGameRefusesIt() {
    Dice dice = Seeds.stream("inspected", "test");
    String noise = "#@+$*. -_|()023>O\n=:;'8rpb<L😀";
    List<String> sound =
        List.of(
            "; a\n ######\n##@ $.#\n#  *  #\n7#",
            "turns: 9\nx = rat key\n#######\n#@x:8>#\n#.0_*.#\n#######",
            "<a><Level><L>######</L><L>#@ $.#</L><L>######</L></Level></a>");
    for (int round = 0; round < 1500; round++) {
      var text = new StringBuilder(dice.pick(sound));
      for (int edit = dice.between(1, 3); edit > 0; edit--) {
        int at = dice.below(text.length());
        text.replace(at, at + dice.below(2), "" + noise.charAt(dice.below(noise.length())));
      }
      String level = text.toString();
      List<Fault> faults = Levels.inspect(DEPTHS, level, 1).faults();
      if (faults.isEmpty()) {
        assertThat(Levels.read(DEPTHS, level).get(1).floor().width()).as(level).isPositive();
      } else {
        assertThatThrownBy(() -> Levels.read(DEPTHS, level).get(1), "%s", level)
            .hasMessageEndingWith(faults.get(0).cause());
      }
    }
  }

  /** A tilde ends a line, unless it is the symbol that a first legend line defines. */
  private static Inspection inspect(String text) {
    return Levels.inspect(DEPTHS, text.replaceAll("(?<!^)~", "\n"), 1);
  }

  private static Grid gridOf(Inspection found) {
    return requireNonNull(found.grid());
  }
}
