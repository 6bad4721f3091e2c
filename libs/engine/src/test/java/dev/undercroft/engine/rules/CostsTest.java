package dev.undercroft.engine.rules;

import static dev.undercroft.engine.rules.Level.level;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.FloorMap;
import dev.undercroft.engine.Options;
import dev.undercroft.engine.Placement;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Trait;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openjdk.jol.info.GraphStats;

/** A game's weight against the bytes that its objects really take. */
class CostsTest {
  private static final Ruleset RULESET =
      level("@").with(MonsterBuilder.rat().that(Trait.WANDERS)).game().ruleset();

  static {
    // JOL needs the first to read records, and the others to start without probing for an agent.
    List.of("jol.magicFieldOffset", "jol.skipDynamicAttach", "jol.skipHotspotSAAttach")
        .forEach(name -> System.setProperty(name, "true"));
  }

  /** The player is walled in on the stairs of each floor, and the rats wander. */
  private static World world(int side, int rats, int floors, Options options) {
    var floor =
        FloorMap.builder("", side, side, RULESET.terrain(Role.FLOOR))
            .start(0, 0)
            .terrain(0, 0, RULESET.terrain(Role.STAIRS_DOWN));
    IntStream.range(1, 4).forEach(i -> floor.terrain(i % 2, i / 2, RULESET.terrain(Role.WALL)));
    int across = side / 3;
    IntStream.range(0, rats)
        .forEach(
            i ->
                floor.monster(
                    new Placement("rat", i % across * 3, 4 + i / across * 3, null, false)));
    var dungeon = Dungeon.builder("1").options(options);
    IntStream.range(0, floors).forEach(i -> dungeon.floor(floor.build()));
    World world = new World(RULESET, dungeon.build());
    Turn.begin(world);
    return world;
  }

  private static long measured(World world) {
    return GraphStats.parseInstance(world).totalSize()
        - GraphStats.parseInstance(world.dungeon, world.ruleset).totalSize();
  }

  private static void letTheRatsWander(World world) {
    IntStream.range(0, 20).forEach(turn -> Turn.play(world, Action.WAIT));
  }

  @ParameterizedTest
  @CsvSource({"20, 0, 1", "50, 12, 1", "50, 12, 10", "200, 0, 1", "200, 300, 1", "200, 300, 3"})
  void theWeightIsWithinAFifthOfTheTruthOnceTheMonstersHaveCrossedTheFloor(
      int side, int rats, int floors) {
    World world = world(side, rats, floors, Options.STANDARD);
    int atTheStart = Costs.weight(world);
    for (int floor = 1; floor <= floors; floor++) {
      letTheRatsWander(world);
      Turn.play(world, Action.ENTER_PORTAL);
    }
    for (Monster rat : world.floor.monsters) {
      for (int corner : new int[] {0, side - 1}) {
        rat.x = corner;
        rat.y = corner;
        Senses.lookAround(world, rat);
      }
    }

    long truth = measured(world);
    assertThat((long) Costs.weight(world)).isBetween(truth * 4 / 5, truth * 6 / 5);
    assertThat(Costs.weight(world) == atTheStart).isEqualTo(floors == 1);
  }

  @Test
  void aCrowdedFloorTakesItsMemoryOnlyAsItsMonstersWalkFar() {
    World world = world(200, 300, 1, Options.STANDARD);
    letTheRatsWander(world);

    assertThat(measured(world)).isLessThan(Costs.weight(world) / 8);
  }

  @Test
  void aTurnCostsMoreWithEveryMonsterAndWithEveryTileShown() {
    var allVisible = new Options(false, true, false, true, 0);

    assertThat(Costs.turnMicros(world(50, 12, 1, Options.STANDARD))).isEqualTo(16);
    assertThat(Costs.turnMicros(world(200, 2_000, 1, Options.STANDARD))).isEqualTo(1_010);
    assertThat(Costs.turnMicros(world(200, 0, 1, allVisible))).isEqualTo(6_010);
  }
}
