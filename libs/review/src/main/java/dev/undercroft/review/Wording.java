package dev.undercroft.review;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.PlayerState;
import dev.undercroft.engine.SeenItem;
import dev.undercroft.engine.SeenMonster;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Terrain;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says what an action did, in the ruleset's names. It repeats nothing that an agent wrote. */
final class Wording implements Action.Visitor {
  private final Knowledge known;
  private final PlayerState player;
  private final @Nullable SeenMonster target;
  private String did = "";
  private String doing = "";

  private Wording(Action action, Knowledge known) {
    this.known = known;
    player = known.player();
    target = Choices.target(action, known);
    action.accept(this);
  }

  /** Such as "Attacked the troll at 9 hp, and survives 12% of the time. Drinking...". */
  static String of(Knowledge known, List<Step> played, Advice advice) {
    Action first = played.get(0).action();
    String run =
        played.size() == 1
            ? ", and survives"
            : ", the first of " + played.size() + " turns that together survive";
    return String.format(
        Locale.ROOT,
        "%s at %d hp%s %d%% of the time. %s survives %d%%.",
        did(first, known),
        known.player().hp(),
        run,
        Math.round(100 * advice.survival().played()),
        doing(advice.better(), known),
        Math.round(100 * advice.survival().better()));
  }

  /** Such as "Attacked the troll". */
  static String did(Action action, Knowledge known) {
    return new Wording(action, known).did;
  }

  /** Such as "Attacking the troll". */
  static String doing(Action action, Knowledge known) {
    return new Wording(action, known).doing;
  }

  @Override
  public void move(Action.Move action) {
    Direction way = action.direction();
    int x = player.x() + way.dx();
    int y = player.y() + way.dy();
    Terrain top = known.prop(x, y) != null ? known.prop(x, y) : known.terrain(x, y);
    String thing = "the " + (top == null ? "wall" : words(top.name()));
    if (target != null) {
      attack(new Action.Attack(way));
    } else if (known.role(x, y) == Role.LEVER) {
      say("Pulled", "Pulling", thing + " to the " + way.word());
    } else if (!known.canEnter(x, y)) {
      say("Walked into", "Walking into", thing);
    } else if (known.role(x, y) == Role.BOULDER || known.role(x, y) == Role.ROCK) {
      say("Pushed", "Pushing", thing + " " + way.word());
    } else if (known.role(x, y) == Role.DIRT) {
      say("Dug", "Digging", way.word());
    } else if (known.role(x, y) == Role.GEM) {
      say("Took", "Taking", thing + " to the " + way.word());
    } else if (known.role(x, y) == Role.TRAP) {
      say("Stepped", "Stepping", way.word() + " onto " + thing);
    } else if (known.role(x, y) == Role.DOOR || known.role(x, y) == Role.LOCKED_DOOR) {
      say("Opened", "Opening", "the door to the " + way.word());
    } else {
      say("Stepped", "Stepping", way.word() + bearing(x, y));
    }
  }

  @Override
  public void attack(Action.Attack action) {
    say("Attacked", "Attacking", aimedAt(action.direction()) + underBlow());
  }

  @Override
  public void rangedAttack(Action.RangedAttack action) {
    say("Shot at", "Shooting at", aimedAt(action.direction()) + underBlow());
  }

  @Override
  public void drop(Action.Drop action) {
    say("Dropped", "Dropping", item(action.item()));
  }

  @Override
  public void use(Action.Use action) {
    SeenItem item = carried(action.item());
    String name = item(action.item());
    if (item == null) {
      say("Tried to use", "Using", name);
      return;
    }
    switch (item.category()) {
      case POTION -> say("Drank", "Drinking", name);
      case SCROLL -> say("Read", "Reading", name);
      case FOOD -> say("Ate", "Eating", name);
      case LAMP ->
          say(
              player.lampLit() ? "Put out" : "Lit",
              player.lampLit() ? "Putting out" : "Lighting",
              name);
      default -> say("Used", "Using", name);
    }
  }

  @Override
  public void equip(Action.Equip action) {
    say("Equipped", "Equipping", item(action.item()));
  }

  @Override
  public void waitTurn(Action.Wait action) {
    SeenMonster nearest = nearest();
    boolean beside = nearest != null && distance(nearest, player.x(), player.y()) == 1;
    say(
        "Waited",
        "Waiting",
        !underBlow().isEmpty()
            ? underBlow()
            : nearest != null && beside ? "beside " + the(nearest) : "");
  }

  @Override
  public void pickup(Action.Pickup action) {
    List<SeenItem> pile = known.items(player.x(), player.y());
    say("Picked up", "Picking up", pile.isEmpty() ? "nothing" : "the " + words(pile.get(0).name()));
  }

  @Override
  public void enterPortal(Action.EnterPortal action) {
    switch (known.role(player.x(), player.y())) {
      case STAIRS_DOWN -> say("Went", "Going", "down the stairs");
      case STAIRS_UP -> say("Went", "Going", "up the stairs");
      case PORTAL -> say("Tried", "Entering", "the portal");
      default -> say("Looked for", "Looking for", "stairs where there were none");
    }
  }

  private void say(String past, String present, String rest) {
    did = (past + " " + rest.strip()).strip();
    doing = (present + " " + rest.strip()).strip();
  }

  /** What a step to this tile does about the nearest danger. */
  private String bearing(int x, int y) {
    if (known.threatened(x, y)) {
      return " onto a marked tile";
    } else if (known.threatened(player.x(), player.y())) {
      return " off the marked tile";
    }
    SeenMonster nearest = nearest();
    if (nearest == null) {
      return "";
    }
    int change = distance(nearest, x, y) - distance(nearest, player.x(), player.y());
    return (change > 0 ? " away from " : change < 0 ? " towards " : " past ") + the(nearest);
  }

  private String underBlow() {
    return known.threatened(player.x(), player.y()) ? " on a marked tile" : "";
  }

  /** Its health and direction are named where they tell two of a kind apart. */
  private String aimedAt(Direction way) {
    if (target == null) {
      Terrain prop = known.prop(player.x() + way.dx(), player.y() + way.dy());
      return prop == null ? "nothing" : "the " + words(prop.name());
    }
    String name = target.name();
    boolean several = known.monsters().stream().filter(it -> it.name().equals(name)).count() > 1;
    return the(target) + (several ? " with " + target.hp() + " hp to the " + way.word() : "");
  }

  private @Nullable SeenMonster nearest() {
    return known.monsters().stream()
        .min(Comparator.comparingInt(monster -> distance(monster, player.x(), player.y())))
        .orElse(null);
  }

  private String item(String name) {
    SeenItem item = carried(name);
    return item == null
        ? "an item that was not in the pack"
        : (item.kind() == null ? "the unknown " : "the ") + words(item.name());
  }

  private @Nullable SeenItem carried(String name) {
    var kind = known.identified().get(name);
    String meant = kind == null ? name : kind.name();
    return Stream.concat(known.pack().stream(), Stream.of(player.weapon(), player.armor()))
        .filter(item -> item != null && item.name().equals(meant))
        .findFirst()
        .orElse(null);
  }

  private static int distance(SeenMonster monster, int x, int y) {
    return Math.max(Math.abs(monster.x() - x), Math.abs(monster.y() - y));
  }

  private static String the(SeenMonster monster) {
    return "the " + words(monster.name());
  }

  private static String words(String name) {
    return name.replace('-', ' ');
  }
}
