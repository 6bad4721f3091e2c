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
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;

/** Wanders through games with no {@code expectedTurn}, so a doubled action would be played. */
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
    return play(gameId, Instant.MAX, runIsOver);
  }

  /** The same in a contest, whose close ends the game. A turn played after it is a failure. */
  ClientHistory play(String gameId, Instant closesAt, BooleanSupplier runIsOver) {
    List<ClientHistory.Answered> turns = new ArrayList<>();
    int length = 1 + random.nextInt(LONGEST_GAME);
    do {
      Action action = new Action.Move(Direction.ALL.get(random.nextInt(Direction.ALL.size())));
      boolean late = Instant.now().isAfter(closesAt);
      Answer answer = gateways.post(BenchArena.actionPath(gameId), ActionJson.write(action));
      if (late || wasTooLate(answer, closesAt)) {
        return new ClientHistory(gameId, turns, outcomeOf(answer.expect(409)));
      }
      answer.expect(200);
      turns.add(new ClientHistory.Answered(action, Arrays.hashCode(answer.bytes())));
      allTurns.incrementAndGet();
      if (outcomeOf(answer) instanceof Outcome.Ended ended) {
        return new ClientHistory(gameId, turns, ended);
      }
      Waiting.sleep(THINKING);
    } while (turns.size() < length && !runIsOver.getAsBoolean());
    Answer abandoning = gateways.post(BenchArena.GAMES + "/" + gameId + "/abandon", "");
    if (wasTooLate(abandoning, closesAt)) {
      return new ClientHistory(gameId, turns, outcomeOf(abandoning));
    }
    JsonNode left = abandoning.expect(200).json();
    return new ClientHistory(
        gameId,
        turns,
        new Outcome.Ended(
            Ending.DISCONNECTED, left.path("floor").asInt(), left.path("turns").asInt()));
  }

  private static boolean wasTooLate(Answer answer, Instant closesAt) {
    return answer.status() == 409 && Instant.now().isAfter(closesAt);
  }

  private static Outcome outcomeOf(Answer answer) {
    return OutcomeJson.read(answer.json().path("outcome"));
  }
}
