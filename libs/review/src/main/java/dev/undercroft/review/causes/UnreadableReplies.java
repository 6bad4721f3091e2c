package dev.undercroft.review.causes;

import static dev.undercroft.review.causes.Evidence.count;
import static dev.undercroft.review.causes.Evidence.number;

import dev.undercroft.engine.Brief;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Outcome;
import dev.undercroft.review.Cause;
import dev.undercroft.views.input.Call;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Calls from which no choice could be read. It never quotes them, since they may be hidden. */
final class UnreadableReplies {
  private static final int MANY = 10;

  /** Fewer are told of if they are at least one in so many of the calls. */
  private static final int LARGE_SHARE = 10;

  private UnreadableReplies() {}

  static @Nullable Cause in(List<Call> calls, Knowledge end) {
    Span misses = new Span();
    calls.stream().filter(Call::miss).forEach(call -> misses.add(call.turn()));
    if (misses.count() == 0
        || (misses.count() < MANY && misses.count() * LARGE_SHARE < calls.size())) {
      return null;
    }
    boolean outOfCalls =
        end.brief() != null
            && calls.size() >= Brief.callLimit(end.turnCap())
            && end.turn() < end.turnCap()
            && !(end.outcome() instanceof Outcome.Ended ended && ended.ending().completed());
    return CauseKind.UNREADABLE_REPLIES.over(
        misses,
        outOfCalls,
        number(misses.count())
            + " of "
            + count(calls.size(), "call")
            + " named no choice that could be played"
            + (outOfCalls ? ", and the trial ran out of calls." : "."));
  }
}
