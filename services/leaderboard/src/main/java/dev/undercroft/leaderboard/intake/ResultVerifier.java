package dev.undercroft.leaderboard.intake;

import dev.undercroft.engine.ActionCodec;
import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Game;
import dev.undercroft.events.GameFinished;
import dev.undercroft.events.GameHeader;
import dev.undercroft.events.TrialTag;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.ranking.exam.Exam;
import dev.undercroft.replay.Replay;
import dev.undercroft.replay.Verdict;
import dev.undercroft.replay.Verifier;
import java.util.List;
import java.util.regex.Pattern;

/** Verifies a result by generating its dungeon again and replaying its actions. */
final class ResultVerifier {
  private static final Pattern SECRET_SEED = Pattern.compile("[0-9a-f]{64}");
  private static final Verifier VERIFIER = new Verifier(Dungeons::make);

  private ResultVerifier() {}

  /**
   * The game after its last action.
   *
   * @throws BadInput if it may not be ranked, or is not what its actions give
   */
  static Game verify(GameFinished result) {
    GameHeader header = result.header();
    if (!isAsDealt(result)
        || header.forkedFrom() != null
        || !SECRET_SEED.matcher(result.seed()).matches()) {
      throw refusal(result, "it was not played from the start of a dungeon that the arena dealt");
    }
    List<Replay.Turn> turns =
        ActionCodec.decode(result.actions()).stream()
            .map(action -> new Replay.Turn(action, null))
            .toList();
    Verdict verdict =
        VERIFIER.verify(
            new Replay(
                result.source(),
                header.seedHash(),
                turns,
                result.outcome(),
                result.score(),
                result.stateHash(),
                Replay.Origin.local(header.agent())));
    String difference = verdict.difference();
    if (difference != null) {
      throw refusal(result, difference);
    }
    return verdict.game();
  }

  /** A generated dungeon, or the very trial that its header names. */
  private static boolean isAsDealt(GameFinished result) {
    if (result.header().trial() == null) {
      return result.level() == null;
    }
    TrialTag trial = examTrial(result.header());
    return result
        .source()
        .equals(DungeonSource.trial(trial.family(), trial.level(), result.seed()));
  }

  /**
   * Which trial of which exam a ranked game is.
   *
   * @throws BadInput if no exam could have dealt it
   */
  static TrialTag examTrial(GameHeader header) {
    TrialTag trial = header.trial();
    if (trial == null
        || trial.examId() == null
        || trial.number() < 1
        || trial.number() > Exam.TRIALS) {
      throw refusal(header, "it is no trial of an exam");
    }
    return trial;
  }

  static BadInput refusal(GameFinished result, String reason) {
    return refusal(result.header(), reason);
  }

  private static BadInput refusal(GameHeader header, String reason) {
    return new BadInput("game " + header.gameId() + " is not ranked: " + reason);
  }
}
