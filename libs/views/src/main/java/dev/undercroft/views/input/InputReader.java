package dev.undercroft.views.input;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.Track;
import dev.undercroft.views.affordances.Affordance;
import dev.undercroft.views.affordances.Affordances;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads what an input chooses on this turn, without playing it. */
final class InputReader {
  private final Game game;
  private final Track track;
  private @Nullable Affordances affordances;
  private @Nullable Labels labels;
  private @Nullable String reasoning;

  InputReader(Game game, Track track) {
    this.game = game;
    this.track = track;
  }

  /** What the reply that was read said besides its choice. */
  @Nullable String reasoning() {
    return reasoning;
  }

  /** The listed choices that are most like an input that could not be read. */
  List<Affordance> nearest(Input input) {
    return labels().nearest(wordsOf(input));
  }

  Choice read(Input input) throws Unreadable {
    if (input instanceof Input.ByAffordance chosen) {
      return Choice.byId(chosen.id(), affordances());
    } else if (input instanceof Input.ByLabel label) {
      return labels().read(label.label());
    } else if (input instanceof Input.ByKey key) {
      return Keys.read(key.key(), this::affordances);
    } else if (input instanceof Input.ByClick click) {
      return Clicks.read(new Position(click.x(), click.y()), game.knowledge(), affordances());
    } else if (input instanceof Input.ByReply reply) {
      Reply read = new Reply(reply.text(), this);
      reasoning = read.reasoning();
      return read.choice();
    }
    List<Action> actions = ((Input.ByActions) input).actions();
    if (!actions.stream().allMatch(game::allows)) {
      throw new Unreadable("this ruleset has no ranged attack");
    }
    return new Choice(actions, null);
  }

  Affordances affordances() {
    if (affordances == null) {
      affordances = Affordances.of(game.knowledge(), track);
    }
    return affordances;
  }

  /** Null in any game but a trial. */
  @Nullable TrialLists trialLists() {
    return game.knowledge().brief() == null ? null : new TrialLists(labels(), game.ruleset());
  }

  Labels labels() {
    if (labels == null) {
      labels = new Labels(game.knowledge(), affordances());
    }
    return labels;
  }

  static String wordsOf(Input input) {
    if (input instanceof Input.ByAffordance chosen) {
      return chosen.id();
    } else if (input instanceof Input.ByLabel label) {
      return label.label();
    }
    return input instanceof Input.ByReply reply ? reply.text() : "";
  }
}
