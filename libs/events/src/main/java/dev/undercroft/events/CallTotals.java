package dev.undercroft.events;

/**
 * The sums over a game's calls, which are its inputs. The client reports the tokens and seconds,
 * and nothing checks them.
 *
 * @param calls how many there were, misses included
 * @param firstChoices how many of them took the first of the listed choices
 * @param withUsage how many of them reported any usage
 */
public record CallTotals(
    int calls,
    int firstChoices,
    int withUsage,
    long inputTokens,
    long outputTokens,
    double seconds) {

  /** Of a game that sent only actions, or that ended before calls were recorded. */
  public static final CallTotals NONE = new CallTotals(0, 0, 0, 0, 0, 0);

  public CallTotals plus(CallTotals more) {
    return new CallTotals(
        calls + more.calls,
        firstChoices + more.firstChoices,
        withUsage + more.withUsage,
        inputTokens + more.inputTokens,
        outputTokens + more.outputTokens,
        seconds + more.seconds);
  }
}
