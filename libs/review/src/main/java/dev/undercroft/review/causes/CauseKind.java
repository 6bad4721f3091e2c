package dev.undercroft.review.causes;

import dev.undercroft.review.Cause;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The slow causes. Scripts and stored reviews use their words, so a released name stays. */
public enum CauseKind {
  STARVING("Starving", "Pick up food, eat when hungry, and take the stairs before it runs out."),
  RESTING_FOOD_AWAY("Resting food away", "Rest only when hurt, and only with food to spare."),
  WALKING_IN_CIRCLES(
      "Walking in circles",
      "Remember where you have been, and head for unseen ground or the stairs."),
  GOING_DOWN_TOO_WEAK(
      "Going down too weak",
      "Gather a floor's experience and gear, and heal, before you leave it."),
  PRESSING_ON_HURT("Pressing on hurt", "Rest after a fight, before you look for the next."),
  GEAR_UNWORN("Better gear left unworn", "Equip a better weapon or armour as soon as you have it."),
  REMEDIES_UNUSED(
      "Remedies unused",
      "Try unknown potions and scrolls while it is safe, and use them when a fight turns."),
  UNREADABLE_REPLIES("Unreadable replies", "End each reply with one of the listed choices.");

  private final String title;
  private final String advice;

  CauseKind(String title, String advice) {
    this.title = title;
    this.advice = advice;
  }

  public static Optional<CauseKind> named(String word) {
    return Arrays.stream(values()).filter(kind -> kind.word().equals(word)).findFirst();
  }

  /** As in {@link Cause#cause()}. */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String title() {
    return title;
  }

  /** What to do instead, in a sentence. */
  public String advice() {
    return advice;
  }

  Cause over(Span span, boolean fatal, String text) {
    return over(span.first(), span.last(), fatal, text);
  }

  Cause over(int turn, int lastTurn, boolean fatal, String text) {
    return new Cause(word(), turn, lastTurn, fatal, text);
  }
}
