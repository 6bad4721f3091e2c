package dev.undercroft.review.causes;

import dev.undercroft.review.Cause;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One cause across many games: how often it came up, and at what cost.
 *
 * @param cause as in {@link Cause#cause()}
 * @param advice what to do instead; empty for a cause that is no {@link CauseKind}
 * @param games in how many it came up
 * @param losses how many of those it lost. A game may be lost to several causes
 * @param pointsLost by how much those games fell short of the full score, as a mean over all games.
 *     It is the most that mending this cause could add to the mean score
 * @param examples the costliest first
 */
public record RecurringCause(
    String cause,
    String title,
    String advice,
    int games,
    int losses,
    double pointsLost,
    List<Example> examples) {

  public static final int MOST_EXAMPLES = 3;
  private static final int FULL_SCORE = 100;

  /**
   * A game with its causes.
   *
   * @param game whatever leads the caller back to it, such as an id or a file's name
   */
  public record Reviewed(String game, int score, List<Cause> causes) {}

  /** The cause as it came up in one game. */
  public record Example(String game, int turn, boolean fatal, String text) {}

  private record Case(Reviewed game, Cause cause) {
    int pointsLost() {
      return cause.fatal() ? FULL_SCORE - game.score() : 0;
    }
  }

  public RecurringCause {
    examples = List.copyOf(examples);
  }

  /** The causes of these games, the costliest first, and then the commonest. */
  public static List<RecurringCause> among(List<Reviewed> games) {
    Map<String, List<Case>> byCause = new LinkedHashMap<>();
    for (Reviewed game : games) {
      for (Cause cause : game.causes()) {
        byCause
            .computeIfAbsent(cause.cause(), unused -> new ArrayList<>())
            .add(new Case(game, cause));
      }
    }
    return byCause.entrySet().stream()
        .map(each -> of(each.getKey(), each.getValue(), games.size()))
        .sorted(
            Comparator.comparingDouble(RecurringCause::pointsLost)
                .thenComparingInt(RecurringCause::games)
                .reversed()
                .thenComparing(RecurringCause::cause))
        .toList();
  }

  private static RecurringCause of(String word, List<Case> cases, int allGames) {
    Optional<CauseKind> kind = CauseKind.named(word);
    return new RecurringCause(
        word,
        kind.map(CauseKind::title).orElse(word),
        kind.map(CauseKind::advice).orElse(""),
        cases.size(),
        (int) cases.stream().filter(each -> each.cause().fatal()).count(),
        (double) cases.stream().mapToInt(Case::pointsLost).sum() / allGames,
        cases.stream()
            .sorted(Comparator.comparingInt(Case::pointsLost).reversed())
            .limit(MOST_EXAMPLES)
            .map(
                each ->
                    new Example(
                        each.game().game(),
                        each.cause().turn(),
                        each.cause().fatal(),
                        each.cause().text()))
            .toList());
  }
}
