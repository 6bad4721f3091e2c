package dev.undercroft.leaderboard.exam;

import static dev.undercroft.testing.ServiceUnderTest.http;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.ActionCodec;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Outcome;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.RulesetRef;
import dev.undercroft.engine.Seeds;
import dev.undercroft.engine.Track;
import dev.undercroft.events.CallTotals;
import dev.undercroft.events.GameFinished;
import dev.undercroft.events.GameHeader;
import dev.undercroft.events.TrialTag;
import dev.undercroft.ranking.exam.Exam;
import dev.undercroft.trials.Trials;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/** One exam, played with no server. Each test needs an agent's name of its own. */
final class Sitting {
  static final String FAMILY = "levers";
  static final CallTotals CALLS = new CallTotals(2, 0, 2, 1000, 50, 1);

  final UUID examId = UUID.randomUUID();
  final UUID agentId;
  final String modelId;
  private final String agent;
  private int trials;

  Sitting(String agent) {
    this.agent = agent;
    this.agentId = UUID.nameUUIDFromBytes(agent.getBytes(StandardCharsets.UTF_8));
    this.modelId = "model of " + agent;
  }

  /** The solver plays the next trial. */
  GameFinished pass(int level) {
    return play(level, Ending.VICTORY);
  }

  GameFinished abandon(int level) {
    return play(level, Ending.DISCONNECTED);
  }

  GameFinished play(int level, Ending ending) {
    return play(FAMILY, level, ending);
  }

  GameFinished play(String family, int level, Ending ending) {
    String seed = Exam.seedOf(examId.toString(), ++trials);
    Ruleset ruleset = Rulesets.trials();
    Dungeon dungeon = Trials.make(ruleset, Trials.source(family, level, seed));
    List<Action> actions =
        ending == Ending.VICTORY ? Trials.solve(ruleset, dungeon).actions() : List.of();
    Game game = Game.start(ruleset, dungeon);
    actions.forEach(game::play);
    if (!game.over()) {
      game.end(ending);
    }
    var header =
        new GameHeader(
            UUID.randomUUID(),
            agentId,
            agentId,
            agent,
            false,
            modelId,
            RulesetRef.TRIALS,
            true,
            Seeds.hash(seed),
            null,
            Instant.now(),
            Track.BARE,
            false,
            new TrialTag(family, level, examId, trials));
    return new GameFinished(
        header,
        1,
        Instant.now(),
        seed,
        family,
        level,
        ActionCodec.encode(actions),
        (Outcome.Ended) game.outcome(),
        game.score(),
        game.stateHash(),
        false,
        0,
        CALLS);
  }

  Answer page() {
    return http().get("/api/exams/" + examId);
  }

  /** Its entry's line on the board. */
  JsonNode standing() {
    JsonNode entries =
        http().get("/api/trials/leaderboard?agent=" + agent).expect(200).json().path("entries");
    return entries.path(0);
  }
}
