package dev.undercroft.views.input;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Discoveries;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Track;
import dev.undercroft.views.affordances.ActionIds;
import dev.undercroft.views.affordances.Affordance;
import dev.undercroft.views.affordances.Macro;
import dev.undercroft.views.affordances.Stop;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Plays an input. One that is ambiguous or unreadable plays nothing. */
public final class Inputs {
  /** A longer list is recorded by its length: its actions are in the replay anyway. */
  private static final int MOST_IDS_IN_A_CHOICE = 50;

  private final Game game;
  private final Runnable afterEachTurn;
  private final List<Action> played = new ArrayList<>();
  private final Story story = new Story();

  private Inputs(Game game, Runnable afterEachTurn) {
    this.game = game;
    this.afterEachTurn = afterEachTurn;
  }

  /** On the guided track. The game must be running. */
  public static Played play(Game game, Input input) {
    return play(game, Track.GUIDED, input);
  }

  public static Played play(Game game, Input input, Runnable afterEachTurn) {
    return play(game, Track.GUIDED, input, afterEachTurn);
  }

  public static Played play(Game game, Track track, Input input) {
    return play(game, track, input, () -> {});
  }

  public static Played play(Game game, Track track, Input input, Runnable afterEachTurn) {
    InputReader reader = new InputReader(game, track);
    Choice choice;
    try {
      choice = reader.read(input);
    } catch (Unreadable unreadable) {
      Played.Miss miss = new Played.Miss(unreadable.reason(), reader.nearest(input));
      return new Played(
          List.of(),
          false,
          miss,
          reader.reasoning(),
          new Stop(Stop.Kind.MISS, miss.reason()),
          List.of(),
          track,
          null,
          false,
          List.of());
    }
    // Keys and lists of actions do not choose from the list, so it is not worked out for them.
    List<Affordance> listed =
        input instanceof Input.ByKey || input instanceof Input.ByActions
            ? List.of()
            : reader.affordances().list();
    int place =
        IntStream.range(0, listed.size())
            .filter(i -> Choice.of(listed.get(i)).sameAs(choice))
            .findFirst()
            .orElse(-1);
    Inputs inputs = new Inputs(game, afterEachTurn);
    Stop stop = inputs.carryOut(choice);
    return new Played(
        List.copyOf(inputs.played),
        choice.macro() != null,
        null,
        reader.reasoning(),
        stop,
        inputs.story.latest(),
        track,
        place < 0 ? idOf(choice) : listed.get(place).id(),
        place == 0,
        inputs.story.whole());
  }

  private static String idOf(Choice choice) {
    if (choice.macro() != null) {
      return choice.macro().id();
    }
    List<Action> actions = choice.actions();
    return actions.size() > MOST_IDS_IN_A_CHOICE
        ? actions.size() + " actions"
        : ActionIds.of(actions);
  }

  private Stop carryOut(Choice choice) {
    Supplier<Macro> macro = choice.macro() == null ? null : choice.macro().macro();
    if (macro != null) {
      return macro.get().run(game.knowledge(), this::playTurn);
    }
    boolean watchful = choice.planned() && game.knowledge().brief() != null;
    Discoveries discoveries = watchful ? new Discoveries(game.knowledge()) : null;
    for (int i = 0; i < choice.actions().size() && !game.over(); i++) {
      playTurn(choice.actions().get(i));
      Discoveries.Discovery found = discoveries == null ? null : discoveries.afterTurn();
      if (found != null && !game.over() && i + 1 < choice.actions().size()) {
        return new Stop(found.monster() ? Stop.Kind.MONSTER : Stop.Kind.DISCOVERY, found.because());
      }
    }
    return game.over()
        ? Stop.ENDED
        : Stop.done(played.size() == 1 ? "the action was played" : "all were played");
  }

  private void playTurn(Action action) {
    game.play(action);
    played.add(action);
    game.knowledge().messages().forEach(story::add);
    afterEachTurn.run();
  }
}
