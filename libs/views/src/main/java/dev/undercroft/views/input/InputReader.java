package dev.undercroft.views.input;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.Track;
import dev.undercroft.views.affordances.Affordance;
import dev.undercroft.views.affordances.Affordances;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
      return agreed(Reply.read(reply.text()));
    }
    List<Action> actions = ((Input.ByActions) input).actions();
    if (!actions.stream().allMatch(game::allows)) {
      throw new Unreadable("this ruleset has no ranged attack");
    }
    return new Choice(actions, null);
  }

  private Choice agreed(Reply reply) throws Unreadable {
    reasoning = reply.reasoning();
    List<Choice> choices = new ArrayList<>();
    for (Input stated : reply.stated()) {
      choices.add(read(stated));
    }
    reply.mentioned().forEach(mentioned -> readIfAChoice(mentioned).ifPresent(choices::add));
    if (choices.get(0).macro() == null) {
      reply
          .intended()
          .forEach(
              intended ->
                  readIfAChoice(intended)
                      .filter(choice -> choice.macro() == null)
                      .ifPresent(choices::add));
    }
    if (!choices.stream().allMatch(choices.get(0)::sameAs)) {
      throw new Unreadable("the reply holds more than one choice");
    }
    return choices.get(0);
  }

  private Optional<Choice> readIfAChoice(Input input) {
    try {
      return Optional.of(read(input));
    } catch (Unreadable mereProse) {
      return Optional.empty();
    }
  }

  Affordances affordances() {
    if (affordances == null) {
      affordances = Affordances.of(game.knowledge(), track);
    }
    return affordances;
  }

  private Labels labels() {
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
