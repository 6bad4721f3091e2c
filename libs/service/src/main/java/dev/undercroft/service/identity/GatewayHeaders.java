package dev.undercroft.service.identity;

/** The headers between the gateway and the services. The gateway strips them in both directions. */
public final class GatewayHeaders {
  /** What all of them begin with, in any letter case. */
  public static final String PREFIX = "X-Undercroft-";

  /** Proves that a request came through the gateway. */
  public static final String SECRET = PREFIX + "Secret";

  /** The {@link Caller}, on routes that need a key. */
  public static final String CALLER = PREFIX + "Caller";

  /** The {@link Organiser}, on routes that manage contests. */
  public static final String ORGANISER = PREFIX + "Organiser";

  /** On a create or a fork: the id that the gateway took the quota slot with. */
  public static final String NEW_GAME = PREFIX + "New-Game";

  /** On an answer: the id of a game that has ended, whose slot the gateway frees. */
  public static final String ENDED = PREFIX + "Ended";

  /** On an answer: the microseconds of CPU that the request took, if they are worth charging. */
  public static final String CPU = PREFIX + "Cpu";

  /** On an answer: the bytes that the request added to storage. */
  public static final String STORED = PREFIX + "Stored";

  /** Whose budgets a request uses. It begins with {@link #GUEST_PAYER} for guests and visitors. */
  public static final String PAYER = PREFIX + "Payer";

  public static final String GUEST_PAYER = "address:";

  /** Tells a service to keep only the start of the request's text. It names the spent budget. */
  public static final String CUT_TEXT = PREFIX + "Cut-Text";

  /** The caller's own, or one that the gateway made up so that its retries are safe. */
  public static final String IDEMPOTENCY_KEY = "Idempotency-Key";

  private GatewayHeaders() {}
}
