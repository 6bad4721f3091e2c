package dev.undercroft.gateway.keys;

/** Whose an account is. */
public enum AccountKind {
  /** The one account of the keys that admins make; it has no quota over and above theirs. */
  OPERATOR,
  PERSON,
  GUEST,
  /** A team of a contest's roster, with one key. */
  TEAM
}
