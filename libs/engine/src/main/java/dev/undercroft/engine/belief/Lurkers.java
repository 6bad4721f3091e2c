package dev.undercroft.engine.belief;

import dev.undercroft.engine.Awareness;
import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Guess.MonsterState;
import dev.undercroft.engine.Guess.Powers;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.SeenMonster;
import dev.undercroft.engine.kinds.FloorPlan;
import dev.undercroft.engine.kinds.MonsterKind;
import dev.undercroft.engine.kinds.RuleNumber;
import dev.undercroft.engine.kinds.Status;
import dev.undercroft.engine.kinds.Trait;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Places a floor's monsters: those in view as they are, those that were seen near where they were,
 * and as many more as the floor's plan still owes, where the player has not looked.
 */
final class Lurkers {
  /** Generators leave the start calm for about this far. */
  private static final int CALM = 7;

  /** A monster that finds no room within this many tiles is left out. */
  private static final int MOST_SEARCHED = 200;

  // A monster is on one of so many of the nearest tiles, so that the draws differ as the truth may.
  private static final int IN_THE_LAIR = 6;
  private static final int ROAMING = 40;

  private static final int TRIES_FOR_A_LAIR = 10;

  private final Ruleset ruleset;
  private final KnownFloor floor;
  private final Chart chart;
  private final Uncharted ground;
  private final UnaryOperator<String> trueName;
  private final Dice dice;
  private final int patience;
  private final BitSet taken = new BitSet();
  private final List<MonsterState> placed = new ArrayList<>();

  /** The operator gives an item's true name for the one that it went by. */
  Lurkers(
      Ruleset ruleset,
      KnownFloor floor,
      Uncharted ground,
      UnaryOperator<String> trueName,
      Dice dice) {
    this.ruleset = ruleset;
    this.floor = floor;
    this.chart = floor.chart();
    this.ground = ground;
    this.trueName = trueName;
    this.dice = dice;
    patience = ruleset.rules().number(RuleNumber.PATIENCE);
    taken.set(chart.index(chart.player));
    chart.props.forEach(prop -> taken.set(chart.index(prop.x(), prop.y())));
  }

  /** With no plan, only the monsters that were seen. */
  List<MonsterState> place(@Nullable FloorPlan plan) {
    for (Trace trace : floor.traces()) {
      int at = chart.index(trace.position());
      if (!trace.dead && trace.seenAt == floor.clock() && !taken.get(at)) {
        add(trace, at, trace.awareness, trace.quarry, patience);
      }
    }
    for (Trace trace : floor.traces()) {
      if (!trace.dead && trace.seenAt < floor.clock()) {
        recall(trace);
      }
    }
    if (plan != null) {
      complete(plan);
    }
    return TurnOrder.draw(placed, floor.traces(), dice);
  }

  /** A hunter makes for where it last saw the player, and gives up there. */
  private void recall(Trace trace) {
    int age = floor.clock() - trace.seenAt;
    Position was = trace.position();
    KnownFloor.Alarm alarm = floor.alarm();
    Awareness awareness = trace.awareness;
    Position quarry = trace.quarry;
    if (alarm != null && alarm.at() >= trace.seenAt && alarm.reaches(was)) {
      awareness = Awareness.HUNTING;
      quarry = alarm.player();
      age = floor.clock() - alarm.at();
    }
    int steps = age * trace.body.kind().speed() / MonsterKind.NORMAL_SPEED;
    boolean roused = awareness == Awareness.HUNTING || awareness == Awareness.FLEEING;
    boolean gaveUp = roused && steps > Math.min(patience, was.distance(quarry));
    boolean came = gaveUp && awareness == Awareness.HUNTING && !trace.body.kind().has(Trait.ROOTED);
    boolean stays = awareness == Awareness.ASLEEP || trace.body.kind().has(Trait.ROOTED);
    boolean roams = roused || trace.body.kind().has(Trait.WANDERS);
    int spread = stays || !roams ? 1 : Math.min(ROAMING, 1 + steps);
    int at = near(came ? quarry : was, spread, tile -> !chart.visible.get(tile));
    if (at >= 0) {
      add(trace, at, gaveUp ? Awareness.UNAWARE : awareness, quarry, patience - steps);
    }
  }

  private void add(Trace trace, int at, Awareness awareness, Position quarry, int stepsLeft) {
    SeenMonster was = trace.body;
    MonsterKind kind = was.kind();
    int age = floor.clock() - trace.seenAt;
    int regained =
        kind.has(Trait.REGENERATES)
            ? age * ruleset.rules().number(RuleNumber.MONSTER_REGENERATION)
            : 0;
    Map<Status, Integer> statuses = new EnumMap<>(Status.class);
    trace.statusSince.forEach(
        (status, since) -> {
          int left = Strengths.longest(ruleset, status) - (floor.clock() - since);
          statuses.put(status, Math.max(age == 0 ? 1 : 0, left));
        });
    Position tile = chart.position(at);
    int hp = Math.min(kind.hp(), was.hp() + regained);
    taken.set(at);
    placed.add(
        new MonsterState(
            new SeenMonster(
                was.id(), kind, was.title(), tile.x(), tile.y(), hp, awareness, was.statuses()),
            statuses,
            quarry,
            stepsLeft,
            trace.energy(dice),
            trace.powers,
            trace.loot == null ? null : trueName.apply(trace.loot)));
  }

  /** Adds the guardians, the rest of each pack and the whole packs that have not been met. */
  private void complete(FloorPlan plan) {
    Map<String, List<Trace>> met = new LinkedHashMap<>();
    for (Trace trace : floor.traces()) {
      if (!trace.powers.summoned()) {
        met.computeIfAbsent(trace.body.name(), name -> new ArrayList<>()).add(trace);
      }
    }
    for (String guardian : plan.guardians()) {
      if (met.remove(guardian) == null && ground.exit >= 0) {
        invent(ruleset.monster(guardian), chart.position(ground.exit), 1, 1);
      }
    }
    List<String> owed = plan.monsters().roll(dice);
    int packs = owed.size();
    for (List<Trace> traces : met.values()) {
      Trace latest = traces.get(traces.size() - 1);
      MonsterKind kind = latest.body.kind();
      packs -= (traces.size() + kind.pack() - 1) / kind.pack();
      int missing = Math.floorMod(-traces.size(), kind.pack());
      invent(kind, latest.firstSeen, latest.foundInLair ? IN_THE_LAIR : ROAMING, missing);
    }
    for (int i = 0; i < packs && !ground.unseen.isEmpty(); i++) {
      MonsterKind kind = ruleset.monster(owed.get(owed.size() - 1 - i));
      invent(kind, lair(), 1, kind.pack());
    }
  }

  private Position lair() {
    Position lair = chart.position(dice.pick(ground.unseen));
    for (int i = 0; i < TRIES_FOR_A_LAIR && lair.distance(floor.entry()) <= CALM; i++) {
      lair = chart.position(dice.pick(ground.unseen));
    }
    return lair;
  }

  private void invent(MonsterKind kind, Position lair, int spread, int count) {
    for (int i = 0; i < count; i++) {
      int at = near(lair, spread, tile -> !floor.looked().get(tile) && !chart.visible.get(tile));
      if (at < 0) {
        return;
      }
      Position tile = chart.position(at);
      KnownFloor.Alarm alarm = floor.alarm();
      int stepsLeft =
          alarm != null && alarm.reaches(tile) ? patience - (floor.clock() - alarm.at()) : 0;
      Awareness awareness =
          stepsLeft > 0 || kind.has(Trait.STALKS)
              ? Awareness.HUNTING
              : dice.chance(kind.sleepPercent()) ? Awareness.ASLEEP : Awareness.UNAWARE;
      taken.set(at);
      placed.add(
          new MonsterState(
              new SeenMonster(0, kind, null, tile.x(), tile.y(), kind.hp(), awareness, List.of()),
              Map.of(),
              alarm == null ? tile : alarm.player(),
              stepsLeft,
              0,
              Powers.UNUSED,
              null));
    }
  }

  /** One of so many free tiles that are fewest steps away and pass the test, or -1. */
  private int near(Position from, int spread, IntPredicate wanted) {
    int skip = dice.below(spread);
    int found = -1;
    List<Integer> queue = new ArrayList<>(List.of(chart.index(from)));
    var reached = new BitSet();
    reached.set(chart.index(from));
    for (int i = 0; i < queue.size() && i < MOST_SEARCHED; i++) {
      int at = queue.get(i);
      if (ground.walkable(at) && !taken.get(at) && wanted.test(at)) {
        found = at;
        if (skip-- == 0) {
          break;
        }
      }
      // Starting with any direction, so that no side is favoured.
      for (int turn = 0, first = dice.below(8); turn < Direction.ALL.size(); turn++) {
        Position next = chart.position(at).step(Direction.ALL.get((first + turn) % 8));
        if (chart.inside(next.x(), next.y())
            && ground.passable(chart.index(next))
            && !reached.get(chart.index(next))) {
          reached.set(chart.index(next));
          queue.add(chart.index(next));
        }
      }
    }
    return found;
  }
}
