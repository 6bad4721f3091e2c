package dev.undercroft.content;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.kinds.Behaviour;
import dev.undercroft.engine.kinds.Effect;
import dev.undercroft.engine.kinds.FloorPlan;
import dev.undercroft.engine.kinds.Revisions;
import dev.undercroft.engine.kinds.RuleNumber;
import dev.undercroft.engine.kinds.RuleSwitch;
import dev.undercroft.engine.kinds.Rules;
import dev.undercroft.engine.kinds.SpawnTable;
import dev.undercroft.engine.kinds.Stage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a pack may change in its base, and what the check says of it. */
class PackChangesTest {
  private static final Ruleset DEPTHS = Rulesets.builtIn().named("depths@1");
  private static final String NEWT =
      "monsters:\n  newt: {glyph: N, colour: 00ff00, hp: 3, attack: 1}\n";

  private static final String HEADER =
      "formatVersion: 1\nname: mine\nversion: 1\nextends: depths@1\n";

  @TempDir Path folder;

  private Path file(String yaml) throws IOException {
    return Files.writeString(folder.resolve("a.yaml"), HEADER + yaml);
  }

  private Ruleset read(String yaml) throws IOException {
    return ContentPack.read(file(yaml)).ruleset();
  }

  @Test
  void aPackThatSetsNothingHasTheDefaultRulesAndFirstRevisions() throws IOException {
    for (Ruleset ruleset : List.of(read(""), DEPTHS, Rulesets.builtIn().named("classic@1"))) {
      assertThat(ruleset.rules()).isEqualTo(Rules.DEFAULT);
      assertThat(ruleset.revisions()).isEqualTo(new Revisions(1, 1, 1, 1, 1));
    }
  }

  @Test
  void aPackSetsNumbersSwitchesAndStagesInAnyLetterCase() throws IOException {
    assertThat(
            read("Rules: {damageSpread: 0, POISON_DAMAGE: 3, smashing: No, stages: [Monsters-Act, rocks_fall, buttonsPress]}")
                .rules())
        .isEqualTo(
            Rules.DEFAULT
                .with(RuleNumber.DAMAGE_SPREAD, 0)
                .with(RuleNumber.POISON_DAMAGE, 3)
                .with(RuleSwitch.SMASHING, false)
                .withStages(List.of(Stage.MONSTERS_ACT, Stage.ROCKS_FALL, Stage.BUTTONS_PRESS)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
"""
rules: {poisonDamage: -1} | poisonDamage must be a whole number from 0 to 1000, not '-1'
rules: {smashing: sometimes} | smashing must be true or false
rules: {gravity: 3} | unknown key 'gravity'; use damageSpread,
rules: {stages: [rain-falls]} | unknown stage 'rain-falls'; use rocks-fall,
rules: {stages: [rocks-fall, rocks-fall]} | the stage 'rocks-fall' is listed twice
revisions: {names: 2} | this release has the names up to revision 1, not 2
revisions: {music: 1} | unknown key 'music'
floors: {14: {dark: true}} | there is no floor 14 to change; a new floor would be 13
floors: {0: {dark: true}} | must be a whole number from 1
floors: {3: {dark: true}, width: 30} | not 'width'
floors: {3: {drak: true}} | unknown key 'drak'
floors: {3: {monsters: {from: {newt: 1}}}} | there is no monster 'newt'
floors: {13: {dark: true}} | 'generator' is missing
""")
  void aFaultIsReportedAtItsLine(String line, String cause) {
    assertThatThrownBy(() -> read(line))
        .isInstanceOf(BadInput.class)
        .hasMessageStartingWith("a.yaml:5: ")
        .hasMessageContaining(cause);
  }

  @Test
  void aVaultNeedsItsButtonsToWork() {
    assertThatThrownBy(() -> read("rules: {stages: monsters-act}"))
        .hasMessageContaining("a vault cannot be opened without the stage buttons-press");
  }

  @Test
  void aPackAddsToOneFloorAndKeepsTheRest() throws IOException {
    ContentPack pack =
        ContentPack.read(
            file(
                NEWT
                    + """
        floors:
          4:
            dark: true
            parameters: {sample: ruins, artefacts: ~}
            monsters: {count: 12, from: {newt: 2, goblin: 1, wolf: ~}}
            guardians: newt
            items: {always: ration}
        """));

    List<FloorPlan> floors = new ArrayList<>(pack.ruleset().floors());
    FloorPlan changed = floors.set(3, DEPTHS.floors().get(3));
    assertThat(floors).isEqualTo(DEPTHS.floors());
    assertThat(changed.dark()).isTrue();
    assertThat(changed.width()).isEqualTo(52);
    assertThat(changed.parameters()).isEqualTo(Map.of("sample", "ruins", "names", "halls"));
    assertThat(changed.monsters().count()).isEqualTo(12);
    assertThat(changed.monsters().entries())
        .map(entry -> entry.name() + " " + entry.weight())
        .containsExactly("goblin 1", "goblin-archer 3", "cutpurse 1", "shrieker 1", "newt 2");
    assertThat(changed.guardians()).containsExactly("goblin-chief", "newt");
    assertThat(changed.items().always()).containsExactly("ring-mail", "oil-flask", "ration");
    assertThat(changed.items().entries()).isEqualTo(DEPTHS.floors().get(3).items().entries());
    assertThat(pack.floorPlaces().subList(2, 4))
        .containsExactly("depths@1/floors.yaml:37", "a.yaml:9");
  }

  @Test
  void theNextNumberAddsAFloorAndAListReplacesThemAll() throws IOException {
    String plan = "{generator: bsp, width: 21, height: 20}";
    assertThat(read("floors: {13: " + plan + "}").floors())
        .hasSize(13)
        .last()
        .extracting(FloorPlan::width)
        .isEqualTo(21);
    assertThat(read("floors: " + plan).floors())
        .singleElement()
        .extracting(FloorPlan::monsters)
        .isEqualTo(SpawnTable.EMPTY);
  }

  @Test
  void everyEffectAndBehaviourCanBeWritten() throws IOException {
    var kind =
        read("""
        monsters:
          newt:
            glyph: N
            colour: 00ff00
            hp: 3
            attack: 1
            behaviours: [{flees: 1}, {flits: 1}, {keepsAway: 2}, {shoots: 2}, {summons: rat, every: 1, most: 1}, steals, {windsUp: ring, reach: 1, damage: 1, every: 2}]
            onHit: [{heal: 1}, {hurt: 1}, {inflict: slowed, turns: 1}, {cure: slowed}, {feed: 1}, {refuel: 1}, {raise: attack, points: 1},
              teleport, map-floor, identify, {noise: 1}, {burst: 1, effects: teleport}, {chance: 1, effects: teleport}]
        """)
            .monster("newt");

    assertThat(kind.behaviours())
        .<Class<?>>map(Object::getClass)
        .containsExactlyInAnyOrder(Behaviour.class.getPermittedSubclasses());
    assertThat(kind.onHit())
        .<Class<?>>map(Object::getClass)
        .containsExactlyInAnyOrder(Effect.class.getPermittedSubclasses());
  }

  @Test
  void theCheckRefusesEffectsOnTerrainThatIsNoTrapButThePackStillLoads() throws IOException {
    String lava = "terrain:\n  lava: {role: floor, glyph: L, colour: ff0000, effects: {hurt: 5}}\n";

    assertThat(PackLint.of(file(lava)).faults())
        .singleElement()
        .asString()
        .startsWith("a.yaml:6: the effects of 'lava' would never apply");
    assertThat(Rulesets.load(read(lava).ref()).findTerrain("lava")).isPresent();
    assertThat(PackLint.of(file(lava.replace("floor", "trap"))).faults()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
"""
N | floors: {1: {monsters: {from: {newt: 1}}}} |
N | floors: {1: {monsters: {always: newt}}} |
N | floors: {1: {guardians: newt}} |
N | "  rat: {glyph: r, colour: 00ff00, hp: 3, attack: 1, behaviours: {summons: newt, every: 1, most: 1}}" |
N | floors: {1: {monsters: {count: 0, from: {newt: 1}}}} | 'newt' never spawns
N | | 'newt' never spawns
'@' | floors: {1: {guardians: newt}} | 'newt' shares the glyph @ with the player
T | floors: {1: {guardians: newt}} | 'newt' shares the glyph T with 'troll'
""")
  void theCheckWarnsOfAMonsterThatCannotBeMetOrToldApart(String glyph, String more, String warning)
      throws IOException {
    PackLint.Findings findings =
        PackLint.of(file(NEWT.replace("glyph: N", "glyph: " + glyph) + (more == null ? "" : more)));

    assertThat(findings.faults()).isEmpty();
    if (warning == null) {
      assertThat(findings.warnings()).isEmpty();
    } else {
      assertThat(findings.warnings())
          .singleElement()
          .asString()
          .startsWith("a.yaml:6: warning: " + warning);
    }
  }

  @Test
  void theCheckWarnsOfEffectsOnArmourButNotOfTheBasesUnusedMonsters() throws IOException {
    assertThat(
            PackLint.of(
                    file(
                        """
        items: {thorns: {category: armor, glyph: t, colour: 00ff00, effects: {hurt: 1}}}
        floors: {generator: bsp, width: 20, height: 20}
        """))
                .warnings())
        .singleElement()
        .asString()
        .startsWith("a.yaml:5: warning: 'thorns' has effects that never apply");
  }

  @Test
  void theManualListsEveryRuleWithItsDefaultAndRange() throws IOException {
    String manual = Files.readString(Path.of("../../docs/rules.md"));

    for (RuleNumber rule : RuleNumber.values()) {
      assertThat(manual)
          .contains(
              String.format(
                  Locale.ROOT,
                  "| `%s` | %s | %d to %d |",
                  RulesReader.key(rule),
                  rule.sentence(rule.byDefault()),
                  rule.least(),
                  rule.most()));
    }
    for (RuleSwitch rule : RuleSwitch.values()) {
      assertThat(manual)
          .contains(
              "| `" + RulesReader.key(rule) + "` | " + rule.sentence(rule.byDefault()) + " |");
    }
    for (Stage stage : Stage.values()) {
      assertThat(manual)
          .contains("`" + stage.name().toLowerCase(Locale.ROOT).replace('_', '-') + "`");
    }
  }
}
