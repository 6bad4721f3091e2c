package dev.undercroft.headless;

import dev.undercroft.bots.Bot;
import dev.undercroft.bots.Bots;
import dev.undercroft.bots.Chooser;
import dev.undercroft.bots.Decision;
import dev.undercroft.bots.play.ReferencePlayer;
import dev.undercroft.engine.Brief;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.trials.Trials;
import dev.undercroft.views.affordances.Affordance;
import dev.undercroft.views.input.Input;
import dev.undercroft.views.wire.InvalidFields;
import dev.undercroft.views.wire.Observer;
import java.util.List;
import java.util.stream.Stream;

/** Lets a reference player play a whole game, as it does in {@code sim} and {@code trials exam}. */
final class BotPlay {
  private interface Player {
    void call();
  }

  private BotPlay() {}

  /** Trials add their own players, whose {@code greedy} and {@code random} replace the usual. */
  static List<String> names(Ruleset ruleset) {
    return Stream.concat(
            ReferencePlayer.ALL.stream().map(ReferencePlayer::word),
            ruleset.holdsTrials() ? TrialPlayer.NAMES.stream() : Stream.empty())
        .distinct()
        .toList();
  }

  /** The game is abandoned if the player gives up or runs out of calls. */
  static void play(HeadlessGame game, Request request) {
    if (request.text("bot") == null) {
      throw new InvalidFields("bot", "is required");
    }
    String name = request.oneOf("bot", names(game.known().ruleset()).toArray(String[]::new));
    int maxCalls = request.number("maxCalls", Integer.MAX_VALUE, Integer.MAX_VALUE);
    // A bot remembers what it has seen, so it must see the game from its start.
    game.requireTurn(0);
    Player player = player(game, name);
    for (int calls = 0; calls < maxCalls && !game.over(); calls++) {
      player.call();
    }
    if (!game.over()) {
      game.abandon();
    }
  }

  private static Player player(HeadlessGame game, String name) {
    Brief brief = game.known().brief();
    if (brief != null && TrialPlayer.NAMES.contains(name)) {
      return new TrialPlayer(name, game, Trials.family(brief.family()), game.seed())::call;
    }
    if (name.equals(ReferencePlayer.FIRST.word())) {
      return new ByFirstChoice(game);
    }
    Bot bot = Bots.named(name).create(game.known().ruleset(), game.seed());
    return () -> {
      Decision decision = bot.decide(new Observer(game.known()));
      game.play(decision.action(), decision.reasoning());
    };
  }

  private static final class ByFirstChoice implements Player {
    private final HeadlessGame game;
    private boolean stalled;

    ByFirstChoice(HeadlessGame game) {
      this.game = game;
    }

    /** After a choice that played nothing, the same list would get the same answer for ever. */
    @Override
    public void call() {
      List<String> ids = game.affordances().list().stream().map(Affordance::id).toList();
      String id = stalled ? "wait" : Chooser.FIRST.choose(ids);
      stalled = game.play(new Input.ByAffordance(id), null).actions().isEmpty();
    }
  }
}
