package dev.undercroft.engine.rules;

import dev.undercroft.engine.Brief;
import dev.undercroft.engine.Event;
import dev.undercroft.engine.FloorMap;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Messages;
import dev.undercroft.engine.Options;
import dev.undercroft.engine.Outcome;
import dev.undercroft.engine.Patrol;
import dev.undercroft.engine.PlayerState;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.SeenItem;
import dev.undercroft.engine.SeenMonster;
import dev.undercroft.engine.Surroundings;
import dev.undercroft.engine.Visibility;
import dev.undercroft.engine.kinds.Achievement;
import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.ItemKind;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Terrain;
import dev.undercroft.engine.sight.FieldOfView;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The state, seen through the player's sight and memory. It only ever reads. */
final class PlayerKnowledge implements Knowledge {
  private final World world;

  /** Whether the whole floor counts as in view: on such a level, and in a revelation. */
  private final boolean everything;

  PlayerKnowledge(World world, boolean everything) {
    this.world = world;
    this.everything = everything;
  }

  @Override
  public Ruleset ruleset() {
    return world.ruleset;
  }

  @Override
  public Options options() {
    return world.options;
  }

  @Override
  public String title() {
    return world.dungeon.title();
  }

  @Override
  public int turn() {
    return world.turn;
  }

  @Override
  public int turnCap() {
    return world.turnCap();
  }

  @Override
  public int floor() {
    return world.depth;
  }

  @Override
  public int floorCount() {
    return world.floorCount();
  }

  @Override
  public String floorName() {
    return world.floor.heading.name();
  }

  @Override
  public int width() {
    return world.floor.ground.width;
  }

  @Override
  public int height() {
    return world.floor.ground.height;
  }

  @Override
  public boolean dark() {
    return world.floor.heading.dark();
  }

  @Override
  public Outcome outcome() {
    return world.outcome;
  }

  @Override
  public int score() {
    return world.score();
  }

  @Override
  public List<Achievement> achievements() {
    return List.copyOf(world.achievements.earned);
  }

  @Override
  public @Nullable String causeOfDeath() {
    return world.causeOfDeath;
  }

  @Override
  public PlayerState player() {
    return Sightings.of(world.player, world.ruleset, world.disguises);
  }

  @Override
  public List<SeenItem> pack() {
    List<SeenItem> pack = new ArrayList<>(world.player.pack.size());
    world.player.pack.forEach(item -> pack.add(Sightings.of(item, item.id(), world.disguises)));
    return pack;
  }

  @Override
  public Map<String, ItemKind> identified() {
    return world.disguises.learned();
  }

  @Override
  public Visibility visibility(int x, int y) {
    if (visible(x, y)) {
      return Visibility.VISIBLE;
    }
    return known(x, y) ? Visibility.REMEMBERED : Visibility.UNKNOWN;
  }

  @Override
  public void scanSight(int[] visible, int[] cluttered) {
    Floor floor = world.floor;
    if (everything) {
      Knowledge.super.scanSight(visible, cluttered);
      return;
    }
    int x = world.player.x;
    int north = world.player.y - FieldOfView.RADIUS;
    int inside = floor.ground.columnsAround(x);
    boolean anyMarks = mayBeThreats();
    boolean anyProps = floor.ground.hasHadProps();
    for (int row = 0; row < FieldOfView.SIDE; row++) {
      int y = north + row;
      int seen = floor.ground.inside(x, y) ? world.vision.row(row) & inside : 0;
      visible[row] = seen;
      cluttered[row] = seen == 0 ? 0 : seen & floor.holdingAround(x, y);
      if (anyProps && seen != 0) {
        cluttered[row] |= floor.ground.propsAround(x, y, seen);
      }
      for (int bits = anyMarks ? seen : 0; bits != 0; bits &= bits - 1) {
        if (threatened(x - FieldOfView.RADIUS + Integer.numberOfTrailingZeros(bits), y)) {
          cluttered[row] |= Integer.lowestOneBit(bits);
        }
      }
    }
  }

  @Override
  public int nextKnown(int x, int y) {
    return everything || !world.floor.ground.inside(x, y)
        ? Knowledge.super.nextKnown(x, y)
        : world.floor.memory.nextKnown(x, y, width());
  }

  @Override
  public int nextOfNote(int x, int y) {
    return everything || mayBeThreats() || !world.floor.ground.inside(x, y)
        ? Knowledge.super.nextOfNote(x, y)
        : Survey.nextOfNote(world.floor, this, x, y);
  }

  @Override
  public void survey(Surroundings out) {
    if (!mayBeThreats()) {
      Survey.fill(out, world, this, everything);
    } else {
      Knowledge.super.survey(out);
    }
  }

  @Override
  public Box view() {
    int reach = everything ? FloorMap.MAX_SIDE : Ruleset.SIGHT_RADIUS;
    Player player = world.player;
    return new Box(
        Math.max(0, player.x - reach),
        Math.max(0, player.y - reach),
        Math.min(width() - 1, player.x + reach),
        Math.min(height() - 1, player.y + reach));
  }

  @Override
  public @Nullable Terrain terrain(int x, int y) {
    if (!known(x, y)) {
      return null;
    }
    Memory.Outdated outdated = outdated(x, y);
    return outdated == null ? world.floor.ground.terrain(x, y) : outdated.terrain();
  }

  @Override
  public @Nullable Terrain prop(int x, int y) {
    if (!known(x, y)) {
      return null;
    }
    Memory.Outdated outdated = outdated(x, y);
    return outdated == null ? world.floor.ground.prop(x, y) : outdated.prop();
  }

  @Override
  public Role role(int x, int y) {
    if (!known(x, y) || outdated(x, y) != null) {
      return Knowledge.super.role(x, y);
    }
    Terrain prop = world.floor.ground.prop(x, y);
    return (prop == null ? world.floor.ground.terrain(x, y) : prop).role();
  }

  @Override
  public List<SeenItem> items(int x, int y) {
    if (!world.floor.ground.inside(x, y) || !(everything || world.floor.memory.seen.get(x, y))) {
      return List.of();
    }
    Memory.Outdated outdated = outdated(x, y);
    List<Item> pile = outdated == null ? world.floor.itemsAt(x, y) : outdated.items();
    if (pile.isEmpty()) {
      return List.of();
    }
    SeenItem[] seen = new SeenItem[pile.size()];
    Arrays.setAll(seen, i -> Sightings.of(pile.get(i), 0, world.disguises));
    return List.of(seen);
  }

  @Override
  public boolean lit(int x, int y) {
    return visible(x, y) && world.vision.lit(world.floor, x, y);
  }

  @Override
  public boolean threatened(int x, int y) {
    List<Monster> winding = world.floor.windingUp;
    for (int i = 0; i < winding.size(); i++) {
      Monster.WoundUpBlow blow = winding.get(i).blow;
      if (blow != null && visible(x, y) && blow.tiles().contains(new Position(x, y))) {
        return true;
      }
    }
    return !world.patrols().isEmpty()
        && !world.over()
        && visible(x, y)
        && Patrols.watchedNext(world, new Position(x, y));
  }

  @Override
  public boolean canEnter(int x, int y) {
    Role role = role(x, y);
    return switch (role.step()) {
      case WALK, SPRING, DIG, COLLECT, OPEN -> true;
      case PUSH -> canPush(role, x, y);
      case UNLOCK -> world.player.carried(Category.KEY) != null;
      case TOGGLE_LAMP, PULL, BLOCKED -> false;
    };
  }

  @Override
  public List<SeenMonster> monsters() {
    List<SeenMonster> seen = new ArrayList<>(4);
    for (Monster monster :
        Sightings.inReadingOrder(world.floor.monsters, monster -> visible(monster.x, monster.y))) {
      seen.add(Sightings.of(monster, monster.seenAs));
    }
    return seen;
  }

  @Override
  public @Nullable SeenMonster monster(int x, int y) {
    Monster monster = world.floor.ground.inside(x, y) ? world.floor.monsterAt(x, y) : null;
    return monster == null || !visible(x, y) ? null : Sightings.of(monster, monster.seenAs);
  }

  @Override
  public List<Event> events() {
    return List.copyOf(world.events);
  }

  @Override
  public List<String> messages() {
    List<String> lines = new ArrayList<>();
    for (Event event : world.events) {
      String line = Messages.of(event);
      if (line != null) {
        lines.add(line);
      }
    }
    return lines;
  }

  @Override
  public List<String> hints() {
    return Hints.of(world);
  }

  @Override
  public @Nullable Brief brief() {
    return world.trial == null ? null : world.trial.brief();
  }

  @Override
  public List<String> clues() {
    return world.clues;
  }

  @Override
  public List<Patrol> patrols() {
    return Patrols.asWalked(world);
  }

  private boolean mayBeThreats() {
    return !world.floor.windingUp.isEmpty() || !world.patrols().isEmpty();
  }

  private boolean canPush(Role prop, int x, int y) {
    int dx = x - world.player.x;
    int dy = y - world.player.y;
    return prop.slides(dx, dy)
        && role(x + dx, y + dy).bearsProps()
        && monster(x + dx, y + dy) == null;
  }

  private boolean visible(int x, int y) {
    return world.floor.ground.inside(x, y) && (everything || world.vision.sees(x, y));
  }

  private boolean known(int x, int y) {
    return world.floor.ground.inside(x, y) && (everything || world.floor.memory.known(x, y));
  }

  private Memory.@Nullable Outdated outdated(int x, int y) {
    return everything ? null : world.floor.memory.outdatedAt(x, y);
  }
}
