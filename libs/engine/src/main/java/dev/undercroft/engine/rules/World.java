package dev.undercroft.engine.rules;

import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Event;
import dev.undercroft.engine.Messages;
import dev.undercroft.engine.Notice;
import dev.undercroft.engine.Options;
import dev.undercroft.engine.Outcome;
import dev.undercroft.engine.Patrol;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Seeds;
import dev.undercroft.engine.Trial;
import dev.undercroft.engine.kinds.Deed;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.RuleNumber;
import dev.undercroft.engine.kinds.Rules;
import dev.undercroft.engine.kinds.Scoring;
import dev.undercroft.engine.kinds.Terrain;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The whole state of a game, and the few changes that must keep its parts in step. */
final class World {
  final Ruleset ruleset;
  final Rules rules;
  final Dungeon dungeon;
  final Options options;
  final @Nullable Trial trial;
  final Terrain[] terrains;
  final Player player;
  final Vision vision;
  final Disguises disguises;
  final Achievements achievements;

  /** One for each floor: null where the player is, and where the player has not been. */
  private final @Nullable LeftFloor[] left;

  /** In a game that was resumed from a guess, makes the floors in place of the dungeon. */
  private final @Nullable IntFunction<Floor> guessed;

  /** What the player noticed during the last turn. */
  final List<Event> events;

  Dice dice;
  Floor floor;
  int depth;
  int deepest = 1;
  int turn;
  int monstersSeen;
  Outcome outcome = Outcome.IN_PROGRESS;
  @Nullable String causeOfDeath;

  /** What a trial has told the player. It is replaced, never changed. */
  List<String> clues;

  int curesDrunk;

  /** How loud the player was this turn: 0, or one of the levels in {@link Senses}. */
  int noise;

  /** Whether the player has pushed a boulder or rock this turn. */
  boolean pushed;

  World(Ruleset ruleset, Dungeon dungeon) {
    this(ruleset, dungeon, 1, null);
  }

  World(Ruleset ruleset, Dungeon dungeon, int depth, @Nullable IntFunction<Floor> guessed) {
    this.guessed = guessed;
    this.depth = depth;
    this.ruleset = ruleset;
    rules = ruleset.rules();
    this.dungeon = dungeon;
    options = dungeon.options();
    trial = dungeon.trial();
    clues = trial == null ? List.of() : trial.inscriptions();
    terrains = ruleset.terrains().toArray(Terrain[]::new);
    player = new Player(ruleset.hero());
    vision = new Vision(options.allVisible());
    disguises = new Disguises(ruleset, dungeon.seed());
    achievements = new Achievements(ruleset);
    left = new LeftFloor[dungeon.floors().size()];
    events = new ArrayList<>();
    dice = Seeds.stream(dungeon.seed(), "dice");
    floor = unvisited(depth);
  }

  World(World other, Dungeon dungeon) {
    ruleset = other.ruleset;
    guessed = other.guessed;
    rules = other.rules;
    this.dungeon = dungeon;
    options = other.options;
    trial = dungeon.trial();
    clues = other.clues;
    curesDrunk = other.curesDrunk;
    terrains = other.terrains;
    player = new Player(other.player);
    vision = new Vision(other.vision);
    disguises = new Disguises(other.disguises);
    achievements = new Achievements(other.achievements);
    left = other.left.clone();
    events = new ArrayList<>(other.events);
    dice = other.dice.copy();
    floor = new Floor(other.floor);
    depth = other.depth;
    deepest = other.deepest;
    turn = other.turn;
    monstersSeen = other.monstersSeen;
    outcome = other.outcome;
    causeOfDeath = other.causeOfDeath;
  }

  int floorCount() {
    return left.length;
  }

  long leftFloorsWeight() {
    long weight = 0;
    for (LeftFloor visited : left) {
      weight += visited == null ? 0 : visited.weight;
    }
    return weight;
  }

  /** Leaves this floor for another. */
  void enter(int number) {
    left[depth - 1] = new LeftFloor(floor);
    LeftFloor visited = left[number - 1];
    floor = visited == null ? unvisited(number) : visited.unpack(terrains);
    left[number - 1] = null;
    depth = number;
  }

  /** Every floor that the player has been on, from the top. */
  void forEachVisitedFloor(Consumer<Floor> reader) {
    for (int number = 1; number <= left.length; number++) {
      LeftFloor visited = left[number - 1];
      if (number == depth) {
        reader.accept(floor);
      } else if (visited != null) {
        reader.accept(visited.unpack(terrains));
      }
    }
  }

  /** Who sleeps has a stream of its own, so a floor is the same whatever came before. */
  private Floor unvisited(int number) {
    if (guessed != null) {
      return guessed.apply(number);
    }
    return Floor.of(
        ruleset,
        terrains,
        dungeon.floors().get(number - 1),
        Seeds.stream(dungeon.seed(), "sleep-" + number));
  }

  boolean over() {
    return outcome instanceof Outcome.Ended;
  }

  void end(Ending ending) {
    outcome = new Outcome.Ended(ending, depth, turn);
  }

  int turnCap() {
    return options.turnCap() > 0 ? options.turnCap() : ruleset.turnCap();
  }

  int score() {
    boolean won = outcome instanceof Outcome.Ended ended && ended.ending() == Ending.VICTORY;
    if (floorCount() == 1) {
      return won ? 100 : achievements.points;
    }
    Scoring scoring = ruleset.scoring();
    return scoring.depth() * (deepest - 1) / (floorCount() - 1)
        + (won ? scoring.victory() : 0)
        + achievements.points;
  }

  /** Rolls the dice against one of the rules' percentages. */
  boolean chance(RuleNumber percent) {
    return dice.chance(rules.number(percent));
  }

  void note(Notice notice) {
    note(notice, "");
  }

  void note(Notice notice, String subject) {
    events.add(new Event.Noted(notice, subject));
  }

  /** Tells a clue, unless the player has it. */
  void learn(String clue) {
    if (!clues.contains(clue)) {
      clues = Stream.concat(clues.stream(), Stream.of(clue)).toList();
      note(Notice.CLUE, clue);
    }
  }

  List<Patrol> patrols() {
    return trial == null ? List.of() : trial.patrols();
  }

  void did(Deed deed) {
    did(deed, "", 1);
  }

  void did(Deed deed, String subject, int times) {
    achievements.count(deed, subject, times, events);
  }

  boolean sees(Creature creature) {
    return vision.sees(creature.x, creature.y);
  }

  /** Ids are given on first sight, so that they tell nothing of unseen monsters. */
  int idOf(Creature creature) {
    if (!(creature instanceof Monster monster)) {
      return Event.PLAYER;
    }
    if (!sees(monster)) {
      return Event.NOBODY;
    }
    if (monster.seenAs == 0) {
      monster.seenAs = ++monstersSeen;
    }
    return monster.seenAs;
  }

  String nameOf(Creature creature) {
    if (creature instanceof Monster monster) {
      return sees(monster) ? monster.kind.name() : Messages.SOMETHING;
    }
    return Messages.YOU;
  }

  @Nullable Creature creatureAt(int x, int y) {
    return player.x == x && player.y == y ? player : floor.monsterAt(x, y);
  }

  /** Whether a creature could step onto the tile as it is. */
  boolean free(int x, int y) {
    return !floor.ground.blocked.get(x, y)
        && !floor.occupied(x, y)
        && (player.x != x || player.y != y);
  }

  void setTerrain(int x, int y, Role role) {
    beforeChange(x, y);
    boolean wasOpaque = floor.ground.opaque.get(x, y);
    floor.ground.setTerrain(x, y, ruleset.terrain(role));
    if (wasOpaque || role == Role.LAMP || role == Role.LIT_LAMP) {
      vision.stale = true;
      if (floor.heading.dark()) {
        floor.light = floor.lamplight(rules);
      }
    }
  }

  void setProp(int x, int y, @Nullable Terrain prop) {
    beforeChange(x, y);
    floor.ground.setProp(x, y, prop);
  }

  void drop(int x, int y, Item item) {
    beforeChange(x, y);
    floor.put(x, y, item);
  }

  void placePlayer(int x, int y) {
    player.x = x;
    player.y = y;
    vision.stale = true;
  }

  void look() {
    vision.look(player, floor, rules);
  }

  void beforeChange(int x, int y) {
    if (!vision.sees(x, y)) {
      floor.memory.keep(floor, x, y);
    }
  }
}
