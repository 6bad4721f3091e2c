package dev.undercroft.procgen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.DungeonCodec;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.FloorMap;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Seeds;
import dev.undercroft.engine.kinds.Revisions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The test resources hold a made-up revision 98 of the names, the vaults and one lesson. */
class RevisionsTest {
  private static final Ruleset DEPTHS = Rulesets.builtIn().named("depths@1");
  private static final Path SHIPPED = Path.of("src/main/resources/dev/undercroft/procgen");

  private static Dungeon dungeon(Revisions revisions, String level) {
    var ruleset =
        new Ruleset(
            DEPTHS.ref(),
            "",
            1,
            DEPTHS.hero(),
            DEPTHS.scoring(),
            DEPTHS.floors().subList(0, 2),
            DEPTHS.terrains(),
            DEPTHS.monsters(),
            DEPTHS.items(),
            DEPTHS.disguises(),
            List.of(),
            DEPTHS.lessons(),
            DEPTHS.rules(),
            revisions);
    return Dungeons.make(ruleset, new DungeonSource(ruleset.ref(), "1", level, 1));
  }

  @Test
  void everyShippedFileIsAsItsRevisionWasReleased() throws IOException {
    List<String> digests = new ArrayList<>();
    try (Stream<Path> files = Files.walk(SHIPPED)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        digests.add(Seeds.hash(Files.readString(file)) + "  " + SHIPPED.relativize(file));
      }
    }

    assertThat(digests)
        .as("never edit a listed file: add its next revision, such as names-2.cfg, and list that")
        .containsExactlyInAnyOrderElementsOf(
            Files.readAllLines(Path.of("src/test/resources/shipped.sha256")));
  }

  @Test
  void aRulesetGetsTheLessonOfItsRevisionOrElseTheOneBefore() {
    assertThat(dungeon(new Revisions(1, 1, 1, 97, 1), "one-boulder").title())
        .doesNotStartWith("Revised");
    assertThat(dungeon(new Revisions(1, 1, 1, 98, 1), "one-boulder").title()).startsWith("Revised");
    assertThat(dungeon(new Revisions(1, 1, 1, 99, 1), "one-boulder").title()).startsWith("Revised");
    assertThat(DungeonCodec.encode(dungeon(new Revisions(1, 1, 1, 98, 1), "two-boulders")))
        .isEqualTo(DungeonCodec.encode(dungeon(Revisions.FIRST, "two-boulders")));
  }

  @Test
  void newNamesLeaveTheMapsAsTheyWere() {
    Dungeon renamed = dungeon(new Revisions(1, 1, 98, 1, 1), null);

    assertThat(renamed.title()).isEqualTo("Revised");
    assertThat(renamed.floors()).map(FloorMap::name).containsOnly("Revised");
    assertThat(renamed.floors().get(1).tiles())
        .isEqualTo(dungeon(Revisions.FIRST, null).floors().get(1).tiles());
  }

  @Test
  void newVaultsChangeTheMapsAndLeaveTheNames() {
    List<FloorMap> first = dungeon(Revisions.FIRST, null).floors();
    List<FloorMap> revised = dungeon(new Revisions(1, 98, 1, 1, 1), null).floors();

    assertThat(revised.get(1).name()).isEqualTo(first.get(1).name());
    assertThat(revised.get(1).tiles()).isNotEqualTo(first.get(1).tiles());
  }

  @Test
  void theNewestGeneratorsExistAndLaterOnesAreRefused() {
    assertThat(dungeon(Revisions.NEWEST, null).floors()).hasSize(2);
    assertThatThrownBy(() -> dungeon(new Revisions(98, 1, 1, 1, 1), null))
        .isInstanceOf(BadInput.class)
        .hasMessageEndingWith("no revision 98 of the generators");
  }
}
