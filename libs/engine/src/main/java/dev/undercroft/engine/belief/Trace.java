package dev.undercroft.engine.belief;

import dev.undercroft.engine.Awareness;
import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Guess.Powers;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.SeenMonster;
import dev.undercroft.engine.kinds.Behaviour;
import dev.undercroft.engine.kinds.MonsterKind;
import dev.undercroft.engine.kinds.Status;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the player has learned of one monster by watching it. Dates are by the floor's clock. */
final class Trace {
  final Position firstSeen;

  /** Whether it was first seen asleep, and so still with its pack. */
  final boolean foundInLair;

  SeenMonster body;
  int seenAt;

  /** Its own, which being put to sleep hides. */
  Awareness awareness;

  /** Where the player stood when it was last seen. */
  Position quarry;

  private int energy;

  /** Whether its energy is known for sure. */
  private boolean inStep;

  /** The ids of the monsters that were seen to act before it in a turn. */
  final BitSet actsAfter = new BitSet();

  Powers powers = Powers.UNUSED;
  final Map<Status, Integer> statusSince = new EnumMap<>(Status.class);

  /** The name that the stolen item went by. */
  @Nullable String loot;

  boolean dead;

  Trace(SeenMonster body, Position player, int clock) {
    this.body = body;
    firstSeen = position();
    foundInLair = body.awareness() == Awareness.ASLEEP;
    seenAt = clock;
    awareness = body.awareness();
    quarry = player;
    inStep = !roused();
  }

  Trace(Trace other) {
    firstSeen = other.firstSeen;
    foundInLair = other.foundInLair;
    body = other.body;
    seenAt = other.seenAt;
    awareness = other.awareness;
    quarry = other.quarry;
    energy = other.energy;
    inStep = other.inStep;
    actsAfter.or(other.actsAfter);
    powers = other.powers;
    statusSince.putAll(other.statusSince);
    loot = other.loot;
    dead = other.dead;
  }

  Position position() {
    return new Position(body.x(), body.y());
  }

  boolean roused() {
    return awareness == Awareness.HUNTING || awareness == Awareness.FLEEING;
  }

  /**
   * Takes in a sighting.
   *
   * @param actions how many it was seen to take this turn
   */
  void see(SeenMonster now, Position player, int clock, int actions, int playerPace) {
    boolean putToSleep = now.statuses().contains(Status.ASLEEP);
    boolean followed = seenAt == clock - 1;
    // One that notices the player loses that turn, and one that is struck or called does not.
    boolean stirred = now.hp() < body.hp() || actions > 0;
    inStep &= followed || now.awareness() != Awareness.HUNTING;
    if (followed
        && !putToSleep
        && (roused() || (stirred && now.awareness() == Awareness.HUNTING))) {
      count(actions, now.kind().speed() * pace(now.statuses()::contains) / playerPace);
    }
    body = now;
    seenAt = clock;
    quarry = player;
    awareness = putToSleep ? awareness : now.awareness();
    if (!statusSince.isEmpty() || !now.statuses().isEmpty()) {
      statusSince.keySet().retainAll(now.statuses());
      now.statuses().forEach(status -> statusSince.putIfAbsent(status, clock));
    }
  }

  /** As counted, or where the count was lost, what it has after any number of turns. */
  int energy(Dice dice) {
    int full = MonsterKind.NORMAL_SPEED;
    return inStep ? energy : body.kind().speed() * dice.below(full) % full;
  }

  /** Follows its energy. A blocked monster seems idle, so a count that is in step is trusted. */
  private void count(int actions, int gain) {
    int due = (energy + gain) / MonsterKind.NORMAL_SPEED;
    if (actions > due) {
      energy = 0;
    } else if (actions == due || inStep) {
      energy = (energy + gain) % MonsterKind.NORMAL_SPEED;
    }
    inStep |= actions * MonsterKind.NORMAL_SPEED > gain;
  }

  static int pace(Predicate<Status> has) {
    return Status.pace(has.test(Status.HASTED), has.test(Status.SLOWED));
  }

  <B extends Behaviour> @Nullable B behaviour(Class<B> type) {
    for (Behaviour behaviour : body.kind().behaviours()) {
      if (type.isInstance(behaviour)) {
        return type.cast(behaviour);
      }
    }
    return null;
  }

  /** Notes the use of a power that takes turns to come back. */
  void spent(Class<? extends Behaviour> type, int turn) {
    Behaviour used = behaviour(type);
    powers =
        new Powers(
            used instanceof Behaviour.Shoots it ? turn + 1 + it.reload() : powers.shootsAt(),
            used instanceof Behaviour.Summons it ? turn + it.every() : powers.summonsAt(),
            used instanceof Behaviour.WindsUp it ? turn + it.every() : powers.windsUpAt(),
            powers.summonings() + (used instanceof Behaviour.Summons ? 1 : 0),
            powers.summoned());
  }
}
