package dev.undercroft.engine.rules;

import static java.util.Objects.requireNonNull;

import dev.undercroft.engine.Event;
import dev.undercroft.engine.kinds.RuleNumber;
import dev.undercroft.engine.kinds.Terrain;
import java.util.Comparator;
import java.util.List;

/** Rocks and gems fall south, roll off one another, and crush what they land on. */
final class Gravity {

  /** The lowest go first, so a column falls together. */
  private static final Comparator<Floor.Loose> LOWEST_FIRST =
      Comparator.comparingInt(Floor.Loose::y).reversed().thenComparingInt(Floor.Loose::x);

  private Gravity() {}

  static void rocksFall(World world) {
    List<Floor.Loose> loose = world.floor.loose;
    if (loose.isEmpty()) {
      return;
    }
    loose.sort(LOWEST_FIRST);
    for (int i = 0; i < loose.size() && !world.over(); i++) {
      loose.set(i, step(world, loose.get(i)));
    }
  }

  /** Whether a prop could move onto the tile now. */
  static boolean bears(World world, int x, int y) {
    return world.free(x, y) && world.floor.ground.role(x, y).bearsProps();
  }

  private static Floor.Loose step(World world, Floor.Loose rock) {
    int x = rock.x();
    int y = rock.y();
    if (bears(world, x, y + 1)) {
      return move(world, rock, x, y + 1);
    }
    Terrain beneath = world.floor.ground.prop(x, y + 1);
    if (beneath != null && beneath.role().falls()) {
      for (int side = x - 1; side <= x + 1; side += 2) {
        if (bears(world, side, y) && bears(world, side, y + 1)) {
          return move(world, rock, side, y);
        }
      }
    }
    if (!rock.falling()) {
      return rock;
    }
    Creature victim = world.creatureAt(x, y + 1);
    if (victim != null) {
      Combat.harm(
          world,
          victim,
          world.rules.number(RuleNumber.ROCK_DAMAGE),
          "falling-" + propOf(world, rock).name());
    }
    return new Floor.Loose(x, y, false);
  }

  private static Floor.Loose move(World world, Floor.Loose rock, int toX, int toY) {
    Terrain prop = propOf(world, rock);
    world.setProp(rock.x(), rock.y(), null);
    world.setProp(toX, toY, prop);
    if (world.vision.sees(rock.x(), rock.y()) && world.vision.sees(toX, toY)) {
      world.events.add(new Event.PropMoved(prop, rock.x(), rock.y(), toX, toY));
    }
    return new Floor.Loose(toX, toY, true);
  }

  private static Terrain propOf(World world, Floor.Loose rock) {
    return requireNonNull(world.floor.ground.prop(rock.x(), rock.y()));
  }
}
