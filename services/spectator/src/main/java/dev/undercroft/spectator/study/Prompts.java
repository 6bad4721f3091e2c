package dev.undercroft.spectator.study;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Track;
import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.spectator.catalogue.PublicGame;
import dev.undercroft.spectator.playback.CallLog;
import dev.undercroft.spectator.playback.Recordings;
import dev.undercroft.spectator.playback.SeekableGame;
import dev.undercroft.views.affordances.Affordances;
import dev.undercroft.views.affordances.Stop;
import dev.undercroft.views.input.Call;
import dev.undercroft.views.input.Input;
import dev.undercroft.views.input.Inputs;
import dev.undercroft.views.input.Played;
import dev.undercroft.views.scene.Scene;
import jakarta.inject.Singleton;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/**
 * Rebuilds the text that a model was given. It holds only what the player knew. All of it blocks.
 */
@Singleton
class Prompts {
  @Schema(name = "GamePrompt")
  public record Prompt(
      int turn,
      @Schema(description = "As `format=prompt` gives it, on the game's track.") String text) {}

  private final Recordings recordings;
  private final CallLog calls;

  Prompts(Recordings recordings, CallLog calls) {
    this.recordings = recordings;
    this.calls = calls;
  }

  /** On arriving at a turn. A turn beyond the last means the last. */
  Prompt atTurn(PublicGame game, int turn, RequestCost cost) {
    int reached = Math.min(turn, game.turn());
    return after(game, calls.countUpTo(game, reached - 1), reached, cost);
  }

  /** The one that a stored call answered. */
  Prompt ofCall(PublicGame game, int index, RequestCost cost) {
    return after(game, index, calls.between(game, index, index + 1).get(0).turn(), cost);
  }

  /** It is the answer to the last call so far, unless that call stopped at another turn. */
  private Prompt after(PublicGame game, int callsSoFar, int turn, RequestCost cost) {
    SeekableGame seekable = recordings.of(game);
    Track track = Track.named(game.track());
    String text =
        calls.between(game, Math.max(0, callsSoFar - 1), callsSoFar).stream()
            .filter(last -> last.turn() + last.turnsPlayed() == turn)
            .findFirst()
            .map(last -> answerTo(last, seekable, track, cost))
            .orElseGet(() -> scene(seekable.gameAt(turn, cost).knowledge(), track));
    return new Prompt(turn, text);
  }

  private static String scene(Knowledge known, Track track) {
    return Scene.of(known).text() + Affordances.of(known, track).text();
  }

  /** Plays the stored actions, not the choice, because a macro may have changed since. */
  private static String answerTo(Call call, SeekableGame seekable, Track track, RequestCost cost) {
    Game game = seekable.gameAt(call.turn(), cost);
    boolean macro =
        call.choice() != null
            && Affordances.of(game.knowledge(), track)
                .findLegal(call.choice())
                .filter(choice -> choice.macro() != null)
                .isPresent();
    List<Action> actions =
        seekable.actions().subList(call.turn(), call.turn() + call.turnsPlayed());
    Played again = Inputs.play(game, track, new Input.ByActions(actions), cost::check);
    String because =
        call.stoppedBecause().isEmpty() ? "(the reason is not shown)" : call.stoppedBecause();
    Played.Miss miss = call.miss() ? new Played.Miss(because, List.of()) : null;
    return new Played(
            actions,
            macro,
            miss,
            null,
            new Stop(call.stop(), because),
            again.messages(),
            track,
            call.choice(),
            call.first(),
            again.story())
        .text(game.knowledge());
  }
}
