package dev.undercroft.bots;

import dev.undercroft.bots.memory.Mind;
import dev.undercroft.bots.tactics.Brawling;
import dev.undercroft.bots.tactics.Dodging;
import dev.undercroft.bots.tactics.Errands;
import dev.undercroft.bots.tactics.Fighting;
import dev.undercroft.bots.tactics.Leaving;
import dev.undercroft.bots.tactics.Outfitting;
import dev.undercroft.bots.tactics.Puzzling;
import dev.undercroft.bots.tactics.Rescue;
import dev.undercroft.bots.tactics.Resting;
import dev.undercroft.bots.tactics.Sneaking;
import dev.undercroft.bots.tactics.Studying;
import dev.undercroft.bots.tactics.Tactic;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.views.wire.Observation;
import dev.undercroft.views.wire.Observer;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Asks its tactics in order of urgency. */
public final class TacticalBot implements Bot {
  private final Ruleset ruleset;
  private final List<Tactic> tactics;
  private @Nullable Mind mind;

  private TacticalBot(Ruleset ruleset, Tactic... tactics) {
    this.ruleset = ruleset;
    this.tactics = List.of(tactics);
  }

  /** Fights and grabs what it sees, and takes the first stairs. */
  static Bot greedy(Ruleset ruleset) {
    return new TacticalBot(
        ruleset, new Brawling(), new Outfitting(), new Errands(false), new Leaving());
  }

  public static TacticalBot explorer(Ruleset ruleset) {
    return new TacticalBot(
        ruleset,
        new Dodging(),
        new Rescue(),
        new Fighting(),
        new Outfitting(),
        new Studying(),
        new Resting(),
        new Sneaking(),
        new Errands(true),
        new Puzzling(),
        new Leaving());
  }

  @Override
  public Decision decide(Observation observation) {
    if (mind == null) {
      mind = new Mind(ruleset, observation);
    }
    mind.see(observation);
    return decide(mind);
  }

  @Override
  public Decision decide(Observer observer) {
    return decide(watch(observer));
  }

  private Decision decide(Mind mind) {
    for (Tactic tactic : tactics) {
      Decision decision = tactic.decide(mind);
      if (decision != null) {
        return decision;
      }
    }
    return new Decision(Action.WAIT, "I see no way on.");
  }

  /** Takes in a turn, unless it has seen that turn. */
  public Mind watch(Observer observer) {
    if (mind == null) {
      mind = new Mind(ruleset, observer.whole());
      mind.see(observer);
    } else if (mind.turn() != observer.turn()) {
      mind.see(observer);
    }
    return mind;
  }

  /** Forgets all, and starts from what the game's player remembers. */
  public void recall(Observer observer) {
    mind = Mind.recalling(ruleset, observer);
  }

  /** A copy that has only some of the tactics. */
  public TacticalBot copy(Predicate<Tactic> kept) {
    TacticalBot copy =
        new TacticalBot(
            ruleset, tactics.stream().filter(kept).map(Tactic::copy).toArray(Tactic[]::new));
    copy.mind = mind == null ? null : mind.copy();
    return copy;
  }
}
