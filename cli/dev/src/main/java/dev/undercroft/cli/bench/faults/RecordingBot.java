package dev.undercroft.cli.bench.faults;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.bench.stack.BenchArena;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.cli.system.Waiting;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Outcome;
import dev.undercroft.views.wire.ActionJson;
import dev.undercroft.views.wire.OutcomeJson;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;

/**
 * Wanders through ranked games with no {@code expectedTurn}, so a doubled action would be played.
 */
final class RecordingBot {
  private static final int LONGEST_GAME = 400;
  private static final Duration THINKING = Duration.ofMillis(10);

  private final Gateways gateways;
  private final Random random;
  private final AtomicInteger allTurns;

  RecordingBot(Gateways gateways, long seed, AtomicInteger allTurns) {
    this.gateways = gateways;
    this.random = new Random(seed);
    this.allTurns = allTurns;
  }

  String create() {
    return gateways.post(BenchArena.GAMES, "{}").expect(201).json().path("gameId").asText();
  }

  /** Plays until the game ends, or abandons it at a random turn or when the run is over. */
  ClientHistory play(String gameId, BooleanSupplier runIsOver) {
    List<ClientHistory.Answered> turns = new ArrayList<>();
    int length = 1 + random.nextInt(LONGEST_GAME);
    do {
      Action action = new Action.Move(Direction.ALL.get(random.nextInt(Direction.ALL.size())));
      Answer answer =
          gateways.post(BenchArena.actionPath(gameId), ActionJson.write(action)).expect(200);
      turns.add(new ClientHistory.Answered(action, Arrays.hashCode(answer.bytes())));
      allTurns.incrementAndGet();
      if (OutcomeJson.read(answer.json().path("outcome")) instanceof Outcome.Ended ended) {
        return new ClientHistory(gameId, turns, ended);
      }
      Waiting.sleep(THINKING);
    } while (turns.size() < length && !runIsOver.getAsBoolean());
    JsonNode left =
        gateways.post(BenchArena.GAMES + "/" + gameId + "/abandon", "").expect(200).json();
    return new ClientHistory(
        gameId,
        turns,
        new Outcome.Ended(
            Ending.DISCONNECTED, left.path("floor").asInt(), left.path("turns").asInt()));
  }
}
