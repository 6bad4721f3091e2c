package dev.undercroft.engine.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Event;
import dev.undercroft.engine.Notice;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Seeds;
import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.ItemKind;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.procgen.Dungeons;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.platform.commons.support.ReflectionSupport;

/** Lives in the rules' package to check the true state, and in this module for real dungeons. */
@Tag("slow")
class InvariantsTest {
  private static final int ACTIONS = 1_000_000;
  private static final int ACTIONS_A_FLOOR = 400;

  @Test
  void aMillionRandomAndAdversarialActionsBreakNothing() {
    Set<Notice> notices = EnumSet.noneOf(Notice.class);
    int played = 0;
    for (int seed = 0; played < ACTIONS; seed++) {
      Ruleset ruleset = Rulesets.builtIn().named(seed % 4 == 0 ? "classic" : "depths");
      played += wander(ruleset, "invariants-" + seed, notices);
    }
    assertThat(notices)
        .contains(
            Notice.PUSHED,
            Notice.SMASHED,
            Notice.DUG,
            Notice.STOLEN,
            Notice.SUMMONED,
            Notice.DODGED,
            Notice.TELEPORTED,
            Notice.TRAP_SPRUNG,
            Notice.DOOR_UNLOCKED,
            Notice.LAMP_LIT,
            Notice.PACK_FULL);
  }

  private static int wander(Ruleset ruleset, String seed, Set<Notice> notices) {
    Dice dice = Seeds.stream(seed, "actions");
    World world =
        new World(ruleset, Dungeons.make(ruleset, DungeonSource.generated(ruleset.ref(), seed)));
    Turn.begin(world);
    while (!world.over()) {
      meddle(world, dice);
      int items = itemsInPlay(world);
      int props = propsOn(world.floor);
      int depth = world.depth;
      int score = world.score();
      int turn = world.turn;
      Action action =
          world.floor.ground.role(world.player.x, world.player.y) == Role.STAIRS_DOWN
              ? Action.ENTER_PORTAL
              : anyAction(world, dice);
      Turn.play(world, action);
      String fault = firstFault(world);
      if (world.turn != turn + 1 || world.score() < score || world.score() > 100) {
        fault = "the turn or the score is wrong";
      }
      if (world.depth == depth && itemsInPlay(world) != items - itemsSpent(world)) {
        fault = "an item was made or lost";
      }
      if (world.depth == depth && propsOn(world.floor) != props - propsSpent(world)) {
        fault = "a rock or gem was made or lost";
      }
      if (world.turn % 500 == 0 && !world.over()) {
        assertSurvivesLeaving(world);
      }
      if (fault != null) {
        throw new AssertionError(seed + ", turn " + world.turn + ", " + action + ": " + fault);
      }
      for (Event event : world.events) {
        if (event instanceof Event.Noted noted) {
          notices.add(noted.notice());
        }
      }
    }
    return world.turn;
  }

  /** Compares every field, so that a new one cannot be left out of the packing unnoticed. */
  private static void assertSurvivesLeaving(World world) {
    assertThat(fieldsOf(new LeftFloor(world.floor).unpack(world.terrains)))
        .isEqualTo(fieldsOf(world.floor));
  }

  /** As nested lists. AssertJ's recursive comparison would take most of this test's time. */
  private static Object fieldsOf(Object value) {
    if (value instanceof byte[] bytes) {
      return ByteBuffer.wrap(bytes);
    } else if (value instanceof Object[] array) {
      return List.of(array);
    } else if (value instanceof List<?> list) {
      return list.stream().map(InvariantsTest::fieldsOf).toList();
    } else if (value == null
        || value instanceof Record
        || value instanceof Enum
        || !value.getClass().getName().startsWith("dev.undercroft")) {
      return value;
    }
    List<Object> fields = new ArrayList<>();
    for (Class<?> type = value.getClass(); type != Object.class; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          fields.add(
              fieldsOf(
                  ReflectionSupport.tryToReadFieldValue(field, value)
                      .getOrThrow(IllegalStateException::new)));
        }
      }
    }
    return fields;
  }

  /**
   * Blind play dies on the first floor, so the player is healed, given things and carried about.
   */
  private static void meddle(World world, Dice dice) {
    if (world.turn < ACTIONS_A_FLOOR * world.floorCount()) {
      world.player.maxHp = 200;
      world.player.hp = 200;
    }
    if (dice.chance(2) && world.player.pack.size() < world.ruleset.hero().packSize()) {
      ItemKind gift = dice.pick(world.ruleset.items());
      if (gift.category() != Category.GOLD) {
        world.player.pack.add(world.player.hold(new Item(gift, null, 0)));
      }
    }
    if (world.turn % 40 == 39) {
      List<Position> stairs =
          world.turn % ACTIONS_A_FLOOR == ACTIONS_A_FLOOR - 1
              ? world.floor.ground.find(Role.STAIRS_DOWN)
              : List.of();
      for (int tries = 0; tries < 20; tries++) {
        Position to =
            stairs.isEmpty()
                ? new Position(
                    dice.below(world.floor.ground.width), dice.below(world.floor.ground.height))
                : stairs.get(0);
        if (world.free(to.x(), to.y())) {
          world.placePlayer(to.x(), to.y());
          world.look();
          break;
        }
      }
    }
  }

  private static Action anyAction(World world, Dice dice) {
    Direction way = dice.pick(Direction.ALL);
    String item =
        world.player.pack.isEmpty() || dice.chance(20)
            ? dice.pick(List.of("", "\0", "wall", dice.pick(world.ruleset.items()).name()))
            : world.disguises.name(dice.pick(world.player.pack));
    return switch (dice.below(30)) {
      case 0, 1, 2 -> new Action.Attack(way);
      case 3 ->
          new Action.RangedAttack(way, dice.pick(List.of(1, 2, 5, 7, 999, Integer.MAX_VALUE)));
      case 4 -> new Action.Use(item);
      case 5 -> new Action.Equip(item);
      case 6 -> dice.chance(30) ? new Action.Drop(item) : Action.WAIT;
      case 7, 8 -> Action.PICKUP;
      case 9 -> Action.ENTER_PORTAL;
      default -> new Action.Move(way);
    };
  }

  private static String firstFault(World world) {
    List<Creature> creatures = new ArrayList<>(world.floor.monsters);
    creatures.add(world.player);
    for (int i = 0; i < creatures.size(); i++) {
      Creature creature = creatures.get(i);
      if (world.floor.ground.blocked.get(creature.x, creature.y)) {
        return "a creature stands in something solid";
      }
      if (creature.hp > creature.maxHp()
          || (!creature.alive() && !(creature instanceof Player && world.over()))) {
        return "hit points are out of range";
      }
      if (world.floor.occupied(creature.x, creature.y) != (creature instanceof Monster)) {
        return "the grid of monsters is out of step";
      }
      for (int other = 0; other < i; other++) {
        if (creatures.get(other).distance(creature.x, creature.y) == 0) {
          return "two creatures share a tile";
        }
      }
    }
    return world.player.pack.size() > world.ruleset.hero().packSize() || world.player.oil < 0
        ? "the pack or the lamp is out of range"
        : null;
  }

  /** What a monster will drop counts as carried by it. */
  private static int itemsInPlay(World world) {
    Player player = world.player;
    int count =
        world.floor.items.size()
            + player.pack.size()
            + (player.weapon == null ? 0 : 1)
            + (player.armor == null ? 0 : 1);
    for (Monster monster : world.floor.monsters) {
      count +=
          (monster.loot == null ? 0 : 1) + (monster.summoned ? 0 : monster.kind.drops().size());
    }
    return count;
  }

  private static int itemsSpent(World world) {
    return count(
        world,
        noted ->
            noted.notice() == Notice.USED
                || noted.notice() == Notice.DOOR_UNLOCKED
                || (noted.notice() == Notice.PICKED_UP && noted.subject().startsWith("gold-")));
  }

  /** Counts the rocks and gems that gravity follows, and only where the ground agrees. */
  private static int propsOn(Floor floor) {
    int count = 0;
    for (Floor.Loose loose : floor.loose) {
      count += floor.ground.prop(loose.x(), loose.y()) == null ? 0 : 1;
    }
    return count;
  }

  private static int propsSpent(World world) {
    return count(
        world,
        noted ->
            (noted.notice() == Notice.SMASHED && noted.subject().equals("rock"))
                || (noted.notice() == Notice.PICKED_UP && noted.subject().equals("gem")));
  }

  private static int count(World world, Predicate<Event.Noted> wanted) {
    int count = 0;
    for (Event event : world.events) {
      count += event instanceof Event.Noted noted && wanted.test(noted) ? 1 : 0;
    }
    return count;
  }
}
