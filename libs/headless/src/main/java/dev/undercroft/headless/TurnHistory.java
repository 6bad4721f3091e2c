package dev.undercroft.headless;

import dev.undercroft.engine.Action;
import dev.undercroft.replay.Replay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A game's turns so far. They lie in blocks, which copies of the game share once they are full. An
 * object for each turn would keep the collector busy for a seventh of a batch's time.
 */
final class TurnHistory {
  private static final int BLOCK = 64;

  @SuppressWarnings("ArrayRecordComponent") // Blocks are never compared.
  private record Block(
      Action[] actions, @Nullable String @Nullable [] reasoning, @Nullable Block before) {}

  private @Nullable Block full;
  private Action[] actions = new Action[BLOCK];
  private @Nullable String @Nullable [] reasoning;
  private int count;

  void add(Action action, @Nullable String said) {
    if (count == BLOCK) {
      full = new Block(actions, reasoning, full);
      actions = new Action[BLOCK];
      reasoning = null;
      count = 0;
    }
    if (said != null) {
      if (reasoning == null) {
        reasoning = new String[BLOCK];
      }
      reasoning[count] = said;
    }
    actions[count++] = action;
  }

  TurnHistory copy() {
    var copy = new TurnHistory();
    copy.full = full;
    copy.actions = actions.clone();
    copy.reasoning = reasoning == null ? null : reasoning.clone();
    copy.count = count;
    return copy;
  }

  List<Replay.Turn> turns() {
    List<Replay.Turn> turns = new ArrayList<>();
    Block newest = new Block(Arrays.copyOf(actions, count), reasoning, full);
    for (Block block = newest; block != null; block = block.before()) {
      @Nullable String[] said = block.reasoning();
      for (int i = block.actions().length - 1; i >= 0; i--) {
        turns.add(new Replay.Turn(block.actions()[i], said == null ? null : said[i]));
      }
    }
    Collections.reverse(turns);
    return turns;
  }
}
