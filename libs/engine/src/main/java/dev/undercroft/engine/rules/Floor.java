package dev.undercroft.engine.rules;

import dev.undercroft.engine.Awareness;
import dev.undercroft.engine.Dice;
import dev.undercroft.engine.FloorMap;
import dev.undercroft.engine.Placement;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.RuleNumber;
import dev.undercroft.engine.kinds.Rules;
import dev.undercroft.engine.kinds.Terrain;
import dev.undercroft.engine.sight.BitGrid;
import dev.undercroft.engine.sight.FieldOfView;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The floor that the player is on. The others that have been visited are {@link LeftFloor}s. */
final class Floor {

  /** An item on the ground. The last on a tile is on top. */
  record Lying(int x, int y, Item item) {}

  /** A rock or gem, which gravity moves. */
  record Loose(int x, int y, boolean falling) {}

  /** All that play needs of the {@link FloorMap}, which is large. */
  record Heading(String name, boolean dark, Position start) {}

  final Heading heading;
  final Ground ground;
  final Memory memory;
  final List<Monster> monsters;

  /** Those of the monsters that have a blow wound up, as the last turn left them. */
  final List<Monster> windingUp = new ArrayList<>(0);

  final List<Lying> items;
  final List<Loose> loose;
  final List<Position> buttons;
  final List<Position> litLamps;
  final List<Position> lampsEverLit;
  private final BitGrid occupied;
  private final BitGrid littered;

  /** The tiles that standing lamps light. It is replaced, never changed. */
  BitGrid light;

  int mostButtonsHeld;
  boolean gatesOpen;
  boolean trapSprung;
  boolean leftDownwards;

  /** With no monster or item. */
  Floor(Heading heading, Ground ground, Memory memory, List<Position> buttons, BitGrid light) {
    this.heading = heading;
    this.ground = ground;
    this.memory = memory;
    this.buttons = buttons;
    this.light = light;
    occupied = new BitGrid(ground.width, ground.height);
    littered = new BitGrid(ground.width, ground.height);
    monsters = new ArrayList<>();
    items = new ArrayList<>();
    loose = new ArrayList<>();
    litLamps = new ArrayList<>();
    lampsEverLit = new ArrayList<>();
  }

  Floor(Floor other) {
    heading = other.heading;
    ground = new Ground(other.ground);
    memory = new Memory(other.memory);
    occupied = other.occupied.copy();
    littered = other.littered.copy();
    monsters = new ArrayList<>(other.monsters.size());
    other.monsters.forEach(monster -> monsters.add(new Monster(monster)));
    listWoundUpBlows();
    items = new ArrayList<>(other.items);
    loose = new ArrayList<>(other.loose);
    buttons = other.buttons;
    litLamps = new ArrayList<>(other.litLamps);
    lampsEverLit = new ArrayList<>(other.lampsEverLit);
    light = other.light;
    mostButtonsHeld = other.mostButtonsHeld;
    gatesOpen = other.gatesOpen;
    trapSprung = other.trapSprung;
    leftDownwards = other.leftDownwards;
  }

  /** The floor as the player first finds it. */
  static Floor of(Ruleset ruleset, Terrain[] kinds, FloorMap map, Dice dice) {
    var ground = new Ground(ruleset, kinds, map);
    var floor =
        new Floor(
            new Heading(map.name(), map.dark(), map.start()),
            ground,
            new Memory(map.width(), map.height()),
            uses(ruleset, map, Role.BUTTON) ? ground.find(Role.BUTTON) : List.of(),
            new BitGrid(map.width(), map.height()));
    floor.furnish(ruleset, map, dice);
    return floor;
  }

  private void furnish(Ruleset ruleset, FloorMap map, Dice dice) {
    if (uses(ruleset, map, Role.LIT_LAMP)) {
      litLamps.addAll(ground.find(Role.LIT_LAMP));
      lampsEverLit.addAll(litLamps);
      light = lamplight(ruleset.rules());
    }
    for (Placement placed : map.monsters()) {
      Monster monster =
          new Monster(
              ruleset.monster(placed.kind()), placed.title(), placed.x(), placed.y(), false);
      Boolean asleep = placed.asleep();
      if (asleep == null ? dice.chance(monster.kind.sleepPercent()) : asleep) {
        monster.awareness = Awareness.ASLEEP;
      }
      add(monster);
    }
    for (Placement placed : map.items()) {
      put(placed.x(), placed.y(), new Item(ruleset.item(placed.kind()), placed.title(), 0));
    }
    for (Placement placed : map.props()) {
      if (ruleset.terrain(placed.kind()).role().falls()) {
        loose.add(new Loose(placed.x(), placed.y(), false));
      }
    }
  }

  void listWoundUpBlows() {
    windingUp.clear();
    for (int i = 0; i < monsters.size(); i++) {
      if (monsters.get(i).blow != null) {
        windingUp.add(monsters.get(i));
      }
    }
  }

  boolean occupied(int x, int y) {
    return occupied.get(x, y);
  }

  /** The tiles of row y that hold a monster or an item, as {@link BitGrid#around} lays them out. */
  int holdingAround(int x, int y) {
    return occupied.around(x, y) | littered.around(x, y);
  }

  @Nullable Monster monsterAt(int x, int y) {
    if (occupied.get(x, y)) {
      for (int i = 0; i < monsters.size(); i++) {
        Monster monster = monsters.get(i);
        if (monster.x == x && monster.y == y && monster.alive()) {
          return monster;
        }
      }
    }
    return null;
  }

  void add(Monster monster) {
    monsters.add(monster);
    occupied.set(monster.x, monster.y, true);
  }

  void move(Monster monster, int x, int y) {
    vacate(monster);
    place(monster, x, y);
  }

  /** Puts down a monster that has vacated its tile. */
  void place(Monster monster, int x, int y) {
    monster.x = x;
    monster.y = y;
    occupied.set(x, y, true);
  }

  /** A dead monster stays in the list until the turn ends, so that loops over it stay simple. */
  void vacate(Monster monster) {
    occupied.set(monster.x, monster.y, false);
  }

  /** Top first. */
  List<Item> itemsAt(int x, int y) {
    if (!littered.get(x, y)) {
      return List.of();
    }
    List<Item> pile = new ArrayList<>(2);
    for (int i = items.size() - 1; i >= 0; i--) {
      if (items.get(i).x() == x && items.get(i).y() == y) {
        pile.add(items.get(i).item());
      }
    }
    return pile;
  }

  void put(int x, int y, Item item) {
    items.add(new Lying(x, y, item));
    littered.set(x, y, true);
  }

  void take(int x, int y, Item item) {
    items.remove(items.lastIndexOf(new Lying(x, y, item)));
    littered.set(x, y, !itemsAt(x, y).isEmpty());
  }

  BitGrid lamplight(Rules rules) {
    BitGrid lit = new BitGrid(ground.width, ground.height);
    int[] rows = new int[FieldOfView.SIDE];
    for (Position lamp : litLamps) {
      FieldOfView.cast(ground.opaque, lamp.x(), lamp.y(), rows);
      for (int row = 0; row < rows.length; row++) {
        rows[row] &= FieldOfView.disc(rules.number(RuleNumber.LAMP_RADIUS), row);
      }
      lit.add(lamp.x(), lamp.y(), rows);
    }
    return lit;
  }

  private static boolean uses(Ruleset ruleset, FloorMap map, Role role) {
    return map.palette().stream().anyMatch(name -> ruleset.terrain(name).role() == role);
  }
}
