package dev.undercroft.gateway.routes;

/** A limit that a route counts against, besides the rate limit that its {@link Access} implies. */
public enum Limit {
  /** The games or trials a day, and the games at once, of the key and its account. */
  GAME_QUOTA,
  /** The exams a day of the key and its account. */
  EXAM_QUOTA,
  /** The replacements a day, and the games at once, of the key and its account. */
  REPLACEMENT_QUOTA,
  /** The open streams and long polls of one key or address. */
  STREAMS,
  /** Replaces the rate limit of an address on what a whole school asks for at the same moment. */
  AUDIENCE,
  NEW_GUESTS,
  SIGN_INS
}
