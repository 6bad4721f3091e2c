package dev.undercroft.procgen.names;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Seeds;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NameSetsTest {
  private final List<String> warnings = new ArrayList<>();

  @Test
  void readsCommentsJoinedStringsEscapesAndAnyLineEnd() {
    String file =
        """
    \uFEFF// one /* not opened
    /* outer /* inner */ still outer */
    name "River Folk" { // here too
      syllablesStart = "\\x41l, Br" /* between */
                       "\\145\\tÆr"
      syllablesPost = "the_Wet/!"
      rules = "$s$m_$e_$p"
    }
    """
            .replace("\n", "\r\n");
    assertThat(Set.copyOf(draw(read(file).named("river FOLK"), 100)))
        .containsExactlyInAnyOrder("Al the Wet!", "Bre the Wet!", "Ær the Wet!");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    $s$35m      | Alo | 35
    $s, %25$s$m | Alo | 20
    $e          | x   | 75
    $s$?        | Alu | 50
    $s/$/_/1$0m | Al$_1 | 100
    """)
  void chancesAreInAHundred(String rules, String name, int percent) {
    NameSet set =
        set(
            "syllablesStart=\"Al\" syllablesMiddle=\"o\" syllablesEnd=\"x x x y\" phonemesVocals=\"u\" phonemesConsonants=\"k\" rules=\""
                + rules
                + "\"");
    assertThat(Collections.frequency(draw(set, 4000), name) / 40.0)
        .isBetween(percent - 3.0, percent + 3.0);
  }

  @Test
  void unfitNamesAreDrawnAgain() {
    NameSet set =
        set("syllablesStart=\"Aaa, Rara, Morumor, kEEn, Fit\" illegal=\"Ee\" rules=\"$s, $m\"");
    assertThat(draw(set, 100)).containsOnly("Fit");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    $m    | is empty
    $s$s  | repeats a syllable
    ooo   | three times running
    $sex  | holds the illegal 'ex'
    %0$s  | every rule starts with %0
    $s$x  | unknown wildcard '$x'
    """)
  void aRuleThatCanGiveNoNameSaysWhy(String rule, String reason) {
    NameSet set = set("syllablesStart=\"Al\" illegal=\"ex\" rules=\"$s\"");
    assertThatThrownBy(() -> draw(set.withRule(rule), 1))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    name "a" {~rules = "$s~}       | line 2: this string is never closed
    name "a" {~rules "$s"~}        | line 2: expected =
    ~name "a" {~}                  | line 2: the set 'a' has no rules
    name "a" {~rules = "$z"}       | line 2: the rule '$z' has the unknown wildcard
    name "a" {~rules = "$s"        | line 2: expected a property or }
    name "a" {rules="x"}~/* /* */  | line 2: this comment is never closed
    names                          | line 1: expected the word name
    """)
  void aBrokenFileNamesItsLine(String file, String message) {
    assertThatThrownBy(() -> read(file.replace('~', '\n')))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("test.cfg, " + message);
  }

  @Test
  void anUnknownPropertyRefusesOnlyItsOwnSet() {
    NameSets sets =
        read(
            "name \"hill\" {\ncustomGroupA = \"Dur\" rules = \"$A\"} name \"plain\" {rules = \"Al\"}");

    assertThat(draw(sets.named("plain"), 1)).containsExactly("Al");
    assertThatThrownBy(() -> sets.named("hill"))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("test.cfg, line 2: unknown property 'customGroupA'");
  }

  @Test
  void theFirstOfTwoSetsWins() {
    NameSets sets = read("name \"a\" {rules=\"One\"} name \"A\" {rules=\"Two\"}");
    assertThat(draw(sets.named("A"), 1)).containsExactly("One");
    assertThat(warnings).singleElement().asString().contains("already defined");
    assertThatThrownBy(() -> sets.named("b")).hasMessage("unknown name set 'b'; there are 'a'");
  }

  @Test
  void ourOwnSetsAreVaried() {
    assertThat(NameSets.BUILT_IN.names())
        .hasSize(6)
        .allSatisfy(
            name ->
                assertThat(Set.copyOf(draw(NameSets.BUILT_IN.named(name), 200)))
                    .hasSizeGreaterThan(100));
  }

  private NameSets read(String file) {
    return NameSets.NONE.plus("test.cfg", file, warnings::add);
  }

  private NameSet set(String body) {
    return read("name \"it\" {" + body + "}").named("it");
  }

  private static List<String> draw(NameSet set, int count) {
    Dice dice = Seeds.stream("names", "test");
    return Stream.generate(() -> set.draw(dice)).limit(count).toList();
  }
}
