package dev.undercroft.procgen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.FloorMap;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Options;
import dev.undercroft.engine.Placement;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.kinds.FloorPlan;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Trait;
import java.util.ArrayDeque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class FurnishingTest {
  private static final int SEEDS = 150;
  private static final Ruleset DEPTHS = Rulesets.builtIn().named("depths");
  private static final List<Dungeon> DUNGEONS =
      IntStream.range(0, SEEDS)
          .mapToObj(
              seed ->
                  Dungeons.make(
                      DEPTHS, DungeonSource.generated(DEPTHS.ref(), Integer.toString(seed))))
          .toList();

  /** Ground that needs no key, puzzle, digging or sprung trap. */
  private static final Set<Role> PLAIN =
      EnumSet.of(Role.FLOOR, Role.DOOR, Role.STAIRS_UP, Role.STAIRS_DOWN, Role.PORTAL);

  private record Floor(String where, FloorMap map, FloorPlan plan, int depth, List<Role> roles) {
    Floor(String where, FloorMap map, FloorPlan plan, int depth) {
      this(where, map, plan, depth, rolesOf(map));
    }

    private static List<Role> rolesOf(FloorMap map) {
      List<Role> palette = map.palette().stream().map(name -> DEPTHS.terrain(name).role()).toList();
      byte[] tiles = map.tiles();
      return IntStream.range(0, tiles.length).mapToObj(at -> palette.get(tiles[at])).toList();
    }

    int area() {
      return map.width() * map.height();
    }

    int at(Placement placed) {
      return placed.y() * map.width() + placed.x();
    }

    Role role(int at) {
      return roles.get(at);
    }

    List<Integer> find(Role role) {
      return IntStream.range(0, area()).filter(at -> role(at) == role).boxed().toList();
    }

    int[] steps(IntPredicate passable) {
      return Floods.from(
          map.start().y() * map.width() + map.start().x(), area(), map.width(), passable);
    }

    int[] plainSteps() {
      return steps(at -> PLAIN.contains(role(at)));
    }
  }

  private static Stream<Floor> floors(int dungeons) {
    return DUNGEONS.stream()
        .limit(dungeons)
        .flatMap(
            dungeon ->
                IntStream.range(0, dungeon.floors().size())
                    .mapToObj(
                        i ->
                            new Floor(
                                "seed " + dungeon.seed() + ", floor " + (i + 1),
                                dungeon.floors().get(i),
                                DEPTHS.floors().get(i),
                                i + 1)));
  }

  @Test
  void theWayOnAndEveryKeyNeedNoLockPuzzleOrTrap() {
    floors(SEEDS)
        .forEach(
            floor -> {
              int[] steps = floor.plainSteps();
              assertThat(floor.find(floor.depth() == 12 ? Role.PORTAL : Role.STAIRS_DOWN))
                  .as(floor.where())
                  .hasSize(1)
                  .allMatch(at -> steps[at] > 0);
              assertThat(floor.map().items())
                  .filteredOn(item -> item.kind().equals("key"))
                  .as(floor.where())
                  .hasSize(floor.plan().lockedDoors())
                  .allMatch(key -> steps[floor.at(key)] > 0);
            });
  }

  @Test
  void noBoulderOrRockCanEverSealTheWayOn() {
    floors(SEEDS)
        .filter(floor -> floor.plan().mineGems() + floor.plan().vaultBoulders() > 0)
        .forEach(
            floor -> {
              int exit = floor.find(Role.STAIRS_DOWN).get(0);
              int[] before = floor.plainSteps();
              Set<Integer> props =
                  floor.map().props().stream().map(floor::at).collect(Collectors.toSet());
              assertThat(
                      floor
                          .steps(at -> PLAIN.contains(floor.role(at)) && !props.contains(at))[exit])
                  .as(floor.where())
                  .isEqualTo(before[exit]);
            });
  }

  @Test
  void trapsAndLampsCutNothingOff() {
    floors(SEEDS)
        .forEach(
            floor -> {
              int[] around = floor.plainSteps();
              int[] through =
                  floor.steps(
                      at ->
                          PLAIN.contains(floor.role(at))
                              || Set.of(Role.TRAP, Role.LAMP, Role.LIT_LAMP)
                                  .contains(floor.role(at)));
              assertThat(
                      IntStream.range(0, floor.area())
                          .filter(
                              at ->
                                  through[at] >= 0
                                      && around[at] < 0
                                      && PLAIN.contains(floor.role(at))))
                  .as(floor.where())
                  .isEmpty();
            });
  }

  @Test
  void aFloorHoldsWhatItsPlanAsks() {
    floors(SEEDS)
        .forEach(
            floor -> {
              FloorPlan plan = floor.plan();
              assertThat(floor.find(Role.STAIRS_UP))
                  .as(floor.where())
                  .hasSize(floor.depth() == 1 ? 0 : 1);
              assertThat(floor.find(Role.LOCKED_DOOR))
                  .as(floor.where())
                  .hasSize(plan.lockedDoors());
              assertThat(floor.find(Role.BUTTON)).as(floor.where()).hasSize(plan.vaultBoulders());
              assertThat(floor.find(Role.TRAP)).as(floor.where()).hasSize(plan.traps().count());
              assertThat(floor.find(Role.LAMP).size() + floor.find(Role.LIT_LAMP).size())
                  .as(floor.where())
                  .isEqualTo(plan.lamps());
              assertThat(floor.map().props())
                  .filteredOn(prop -> prop.kind().equals("gem"))
                  .as(floor.where())
                  .hasSize(plan.mineGems());
              assertThat(floor.map().items())
                  .extracting(Placement::kind)
                  .as(floor.where())
                  .containsAll(plan.items().always());
              assertThat(floor.map().monsters())
                  .filteredOn(monster -> DEPTHS.monster(monster.kind()).has(Trait.BOSS))
                  .as(floor.where())
                  .hasSize(plan.guardians().size())
                  .allMatch(boss -> boss.title() != null);
            });
  }

  @Test
  void mostFloorsHaveTheirWindows() {
    int asked = floors(SEEDS).mapToInt(floor -> floor.plan().windows()).sum();
    int made =
        floors(SEEDS)
            .mapToInt(floor -> floor.find(Role.WINDOW).size() - 2 * floor.plan().lockedDoors())
            .sum();
    assertThat(made).isBetween(asked * 3 / 4, asked);
  }

  @Test
  void noMonsterStartsNearThePlayer() {
    floors(SEEDS)
        .forEach(
            floor -> {
              int[] steps = floor.plainSteps();
              assertThat(floor.map().monsters())
                  .as(floor.where())
                  .allMatch(monster -> steps[floor.at(monster)] > 5);
            });
  }

  @Test
  void rocksLieStillUntilSomeoneDigs() {
    floors(20)
        .filter(floor -> floor.plan().mineGems() > 0)
        .forEach(
            floor -> {
              Game game = alone(floor, floor.map().start());
              game.play(Action.WAIT);
              Knowledge truth = game.reveal().everything();
              assertThat(floor.map().props())
                  .as(floor.where())
                  .allMatch(
                      prop -> DEPTHS.terrain(prop.kind()).equals(truth.prop(prop.x(), prop.y())));
            });
  }

  /** Searches by playing the engine, so it takes nothing on trust from the puzzles' maker. */
  @Test
  void everyPuzzleCanBeSolvedWhereItStands() {
    floors(6)
        .filter(floor -> floor.plan().vaultBoulders() > 0)
        .parallel()
        .forEach(floor -> assertThat(solvable(floor)).as(floor.where()).isTrue());
  }

  @Test
  void floorsHaveNamesOfTheirOwnAndGamesHaveTitles() {
    assertThat(DUNGEONS)
        .allSatisfy(
            dungeon ->
                assertThat(dungeon.floors())
                    .extracting(FloorMap::name)
                    .hasSize(12)
                    .doesNotHaveDuplicates());
    assertThat(DUNGEONS.stream().map(Dungeon::title).distinct()).hasSizeGreaterThan(SEEDS * 9 / 10);
  }

  private static boolean solvable(Floor floor) {
    int width = floor.map().width();
    int gate = floor.find(Role.GATE).get(0);
    int[] room =
        Floods.from(
            floor.find(Role.BUTTON).get(0),
            floor.area(),
            width,
            at -> floor.role(at) == Role.FLOOR || floor.role(at) == Role.BUTTON);
    int inside =
        floor.find(Role.DOOR).stream()
            .flatMap(door -> Stream.of(door - 1, door + 1, door - width, door + width))
            .filter(at -> room[at] >= 0)
            .findFirst()
            .orElseThrow();
    List<Integer> tiles =
        IntStream.range(0, room.length).filter(at -> room[at] >= 0).boxed().toList();
    var queue =
        new ArrayDeque<>(List.of(alone(floor, new Position(inside % width, inside / width))));
    Set<List<Object>> seen = new HashSet<>();
    while (!queue.isEmpty()) {
      Game game = queue.pop();
      for (Direction way : Direction.ALL) {
        Game next = game.copy();
        next.play(new Action.Move(way));
        Knowledge view = next.knowledge();
        int player = view.player().y() * width + view.player().x();
        if (player == gate) {
          return true;
        }
        List<Integer> boulders =
            tiles.stream().filter(at -> view.prop(at % width, at / width) != null).toList();
        if (room[player] >= 0
            && boulders.size() == floor.plan().vaultBoulders()
            && seen.add(List.of(player, boulders))) {
          queue.add(next);
        }
      }
    }
    return false;
  }

  /** The floor without its monsters, all in view. */
  private static Game alone(Floor floor, Position start) {
    FloorMap map = floor.map();
    FloorMap.Builder copy =
        FloorMap.builder("", map.width(), map.height(), DEPTHS.terrain(Role.WALL));
    for (int at = 0; at < floor.area(); at++) {
      copy.terrain(at % map.width(), at / map.width(), DEPTHS.terrain(floor.role(at)));
    }
    map.props().forEach(copy::prop);
    return Game.start(
        DEPTHS,
        Dungeon.builder("")
            .options(new Options(false, true, false, false, 0))
            .floor(copy.start(start.x(), start.y()).build())
            .build());
  }
}
