package dev.undercroft.views.input;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Position;
import dev.undercroft.views.affordances.Affordances;
import dev.undercroft.views.affordances.Macro;
import dev.undercroft.views.affordances.Stop;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Plays an input. One that is ambiguous or unreadable plays nothing. */
public final class Inputs {
  private final Game game;
  private final Runnable afterEachTurn;
  private final List<Action> played = new ArrayList<>();
  private final Deque<String> messages = new ArrayDeque<>();
  private @Nullable Affordances affordances;
  private @Nullable Labels labels;
  private @Nullable String reasoning;

  private Inputs(Game game, Runnable afterEachTurn) {
    this.game = game;
    this.afterEachTurn = afterEachTurn;
  }

  /** The game must be running. */
  public static Played play(Game game, Input input) {
    return play(game, input, () -> {});
  }

  public static Played play(Game game, Input input, Runnable afterEachTurn) {
    Inputs inputs = new Inputs(game, afterEachTurn);
    try {
      return inputs.carryOut(inputs.read(input));
    } catch (Unreadable unreadable) {
      Played.Miss miss =
          new Played.Miss(unreadable.reason(), inputs.labels().nearest(wordsOf(input)));
      return new Played(
          List.of(),
          false,
          miss,
          inputs.reasoning,
          new Stop(Stop.Kind.MISS, miss.reason()),
          List.of());
    }
  }

  private Played carryOut(Choice choice) {
    Supplier<Macro> macro = choice.macro() == null ? null : choice.macro().macro();
    Stop stop;
    if (macro != null) {
      stop = macro.get().run(game.knowledge(), this::playTurn);
    } else {
      for (int i = 0; i < choice.actions().size() && !game.over(); i++) {
        playTurn(choice.actions().get(i));
      }
      stop =
          game.over()
              ? Stop.ENDED
              : Stop.done(played.size() == 1 ? "the action was played" : "all were played");
    }
    return new Played(
        List.copyOf(played), macro != null, null, reasoning, stop, List.copyOf(messages));
  }

  private void playTurn(Action action) {
    game.play(action);
    played.add(action);
    messages.addAll(game.knowledge().messages());
    while (messages.size() > Played.MESSAGES) {
      messages.removeFirst();
    }
    afterEachTurn.run();
  }

  private Choice read(Input input) throws Unreadable {
    if (input instanceof Input.ByAffordance chosen) {
      return Choice.of(
          affordances().find(chosen.id()).orElseThrow(() -> new Unreadable(Labels.NOT_OFFERED)));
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

  private Affordances affordances() {
    if (affordances == null) {
      affordances = Affordances.of(game.knowledge());
    }
    return affordances;
  }

  private Labels labels() {
    if (labels == null) {
      labels = new Labels(game.knowledge(), affordances());
    }
    return labels;
  }

  private static String wordsOf(Input input) {
    if (input instanceof Input.ByAffordance chosen) {
      return chosen.id();
    } else if (input instanceof Input.ByLabel label) {
      return label.label();
    }
    return input instanceof Input.ByReply reply ? reply.text() : "";
  }
}
