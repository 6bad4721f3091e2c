package dev.undercroft.cli.bench.faults;

import dev.undercroft.engine.Action;
import dev.undercroft.replay.Replay;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the arena says of one agent's games afterwards. A game's id is in a list once for each time
 * that it was found there.
 *
 * @param streams of each game, what a viewer who watched through the faults was sent
 * @param listed the agent's own list of its games
 * @param running those of them that have not ended
 * @param ranked the leaderboard's results
 * @param counted how many games the board's entry counts
 * @param charged the quota ledger's slots
 * @param holdingSlots those of them that are not free
 */
public record Evidence(
    Map<String, Replay> replays,
    Map<String, List<Seen>> streams,
    List<String> listed,
    List<String> running,
    List<String> ranked,
    int counted,
    List<String> charged,
    List<String> holdingSlots) {
  /** An event of a stream: a turn with its action, or with none a whole frame at that turn. */
  public record Seen(int turn, @Nullable Action action) {}
}
