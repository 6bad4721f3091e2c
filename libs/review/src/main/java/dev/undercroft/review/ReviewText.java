package dev.undercroft.review;

import dev.undercroft.review.causes.CauseKind;
import dev.undercroft.review.causes.RecurringCause;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** A review as plain text, for a terminal or a model. */
public final class ReviewText {
  /** A lower peak is not worth a line. */
  private static final double NOTABLE_DANGER = 0.1;

  private ReviewText() {}

  public static String of(Review review) {
    return of(review, mistake -> "");
  }

  /**
   * With what the agent said at each mistake.
   *
   * @param reasoning one line, or empty
   */
  public static String of(Review review, Function<Mistake, String> reasoning) {
    List<String> lines = new ArrayList<>(List.of(review.summary()));
    if (!review.mistakes().isEmpty()) {
      lines.addAll(List.of("", "Mistakes"));
    }
    for (Mistake mistake : review.mistakes()) {
      String call =
          mistake.call() == null
              ? ""
              : String.format(Locale.ROOT, ", call %,d", mistake.call() + 1);
      lines.add(
          String.format(
              Locale.ROOT,
              "  %s (floor %d%s): %s",
              turns(mistake.turn(), mistake.lastTurn()),
              mistake.floor(),
              call,
              mistake.text()));
      String said = reasoning.apply(mistake);
      if (!said.isEmpty()) {
        lines.add("    It said: " + said);
      }
    }
    List<String> causes = new ArrayList<>();
    review
        .causes()
        .forEach(
            cause ->
                CauseKind.named(cause.cause())
                    .ifPresent(kind -> causes.addAll(describe(cause, kind))));
    if (!causes.isEmpty()) {
      lines.addAll(List.of("", "Slow causes"));
      lines.addAll(causes);
    }
    peak(review)
        .ifPresent(
            peak ->
                lines.addAll(
                    List.of(
                        "",
                        String.format(
                            Locale.ROOT,
                            "The danger was highest at turn %,d: a strong player who took over there dies within %d turns %.0f%% of the time.",
                            peak.turn(),
                            Review.HORIZON,
                            100 * peak.chance()))));
    return String.join("\n", lines) + "\n";
  }

  /** The causes that recur in so many games, each with its examples. */
  public static String of(List<RecurringCause> causes, int games) {
    if (causes.isEmpty()) {
      return "  No slow cause was found.\n";
    }
    StringBuilder text = new StringBuilder();
    for (RecurringCause cause : causes) {
      text.append(
              String.format(
                  Locale.ROOT, "  %s: in %,d of %,d", cause.title(), cause.games(), games))
          .append(
              cause.losses() == 0
                  ? ""
                  : String.format(
                      Locale.ROOT,
                      ", and lost %,d. That is up to %.1f points of the mean score",
                      cause.losses(),
                      cause.pointsLost()))
          .append(".\n    " + cause.advice() + "\n");
      for (RecurringCause.Example example : cause.examples()) {
        text.append(
            String.format(
                Locale.ROOT,
                "    - %s, turn %,d: %s\n",
                example.game(),
                example.turn(),
                example.text()));
      }
    }
    return text.toString();
  }

  private static List<String> describe(Cause cause, CauseKind kind) {
    return List.of(
        String.format(
            Locale.ROOT,
            "  %s: %s%s. %s",
            turns(cause.turn(), cause.lastTurn()),
            kind.title().toLowerCase(Locale.ROOT),
            cause.fatal() ? " (fatal)" : "",
            cause.text()),
        "    " + kind.advice());
  }

  private static Optional<Review.Danger> peak(Review review) {
    return review.danger().stream()
        .filter(point -> point.chance() >= NOTABLE_DANGER)
        .max(Comparator.comparingDouble(Review.Danger::chance));
  }

  private static String turns(int first, int last) {
    return last > first
        ? String.format(Locale.ROOT, "Turns %,d to %,d", first, last)
        : String.format(Locale.ROOT, "Turn %,d", first);
  }
}
