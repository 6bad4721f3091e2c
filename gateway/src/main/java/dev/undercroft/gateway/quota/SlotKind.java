package dev.undercroft.gateway.quota;

import dev.undercroft.gateway.proxy.Call;
import dev.undercroft.gateway.routes.Limit;

/** What a slot is for. Each kind has its own daily quota. */
enum SlotKind {
  GAME("game", "games"),
  /** A practice trial. Those of an exam take no slot. */
  TRIAL("trial", "trials"),
  /** It does not count towards the games at once, because it may be paused for any time. */
  EXAM("exam", "exams"),
  /** An undo, a restart or another level, in place of a practice game. */
  REPLACEMENT("replacement", "replacements");

  /** A longer body holds a level, and is not parsed on the event loop. */
  private static final int LONGEST_PLAIN_CREATE = 32 << 10;

  private final String noun;
  private final String plural;

  SlotKind(String noun, String plural) {
    this.plural = plural;
    this.noun = noun;
  }

  /** A fork ignores a {@code trial} in its body, so it is always a game. */
  static SlotKind of(Call call) {
    if (call.route().counts(Limit.EXAM_QUOTA)) {
      return EXAM;
    }
    if (call.route().counts(Limit.REPLACEMENT_QUOTA)) {
      return REPLACEMENT;
    }
    return isPlainCreate(call) && call.bodyHas("trial") ? TRIAL : GAME;
  }

  /** Whether it is no fork or exam, and its body is small enough to look into. */
  static boolean isPlainCreate(Call call) {
    return call.path().equals("/api/agent/games") && call.bodyBytes() <= LONGEST_PLAIN_CREATE;
  }

  /** Such as {@code 3 games}. */
  String counted(int count) {
    return count + " " + (count == 1 ? noun : plural);
  }

  /** The name of its daily quota in the API. */
  String quotaName() {
    return plural + "PerDay";
  }
}
