package dev.undercroft.cli.replays;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.cli.system.Failure;
import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Ending;
import dev.undercroft.review.Cause;
import dev.undercroft.review.Review;
import dev.undercroft.review.ReviewText;
import dev.undercroft.review.causes.RecurringCause;
import dev.undercroft.review.causes.RecurringCause.Reviewed;
import dev.undercroft.views.wire.AgentText;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The slow causes that recur in a folder of replays. No game's choices are played out.
 *
 * @param unexplained the games that were not won, and that no slow cause lost
 * @param leftOut for each file that is no verified replay, its name and why
 */
record FolderReview(
    int games,
    int won,
    List<RecurringCause> causes,
    List<String> unexplained,
    List<String> leftOut) {

  /** A file has a game, or else a fault. */
  private record Entry(@Nullable Reviewed game, boolean won, @Nullable String fault) {}

  static FolderReview of(Path folder) {
    if (Files.exists(folder.resolve("run.json")) && Files.isDirectory(folder.resolve("replays"))) {
      throw new BadInput(
          folder
              + ": is an evaluation. Its report has the causes; or name one model's folder in "
              + folder.resolve("replays"));
    }
    List<Entry> entries =
        CheckedReplay.filesIn(folder).parallelStream().map(FolderReview::read).toList();
    List<Reviewed> games = entries.stream().map(Entry::game).filter(Objects::nonNull).toList();
    List<String> leftOut = entries.stream().map(Entry::fault).filter(Objects::nonNull).toList();
    if (games.isEmpty()) {
      throw new BadInput(folder + ": none of its files can be reviewed. " + leftOut.get(0));
    }
    List<String> unexplained =
        entries.stream()
            .filter(entry -> !entry.won())
            .map(Entry::game)
            .filter(Objects::nonNull)
            .filter(game -> game.causes().stream().noneMatch(Cause::fatal))
            .map(Reviewed::game)
            .toList();
    int won = (int) entries.stream().filter(Entry::won).count();
    return new FolderReview(games.size(), won, RecurringCause.among(games), unexplained, leftOut);
  }

  private static Entry read(Path file) {
    try {
      CheckedReplay checked = CheckedReplay.read(file).requireMatch();
      String name = file.toString().replaceAll("\\p{Cc}", " ");
      return new Entry(
          new Reviewed(name, checked.replay().score(), checked.slowCauses()),
          checked.replay().outcome().ending() == Ending.VICTORY,
          null);
    } catch (BadInput | Failure fault) {
      return new Entry(null, false, AgentText.oneLine(String.valueOf(fault.getMessage())));
    }
  }

  JsonNode json() {
    ObjectMapper mapper = new ObjectMapper();
    ObjectNode fields = mapper.valueToTree(this);
    return mapper.createObjectNode().put("version", Review.VERSION).setAll(fields);
  }

  String text() {
    String text =
        String.format(
            Locale.ROOT,
            "%,d %s, %,d won.\n\nCauses that recur\n%s",
            games,
            games == 1 ? "game" : "games",
            won,
            ReviewText.of(causes, games));
    if (unexplained.isEmpty()) {
      return text;
    }
    return text
        + String.format(
            Locale.ROOT,
            "\nNo slow cause explains %,d of the losses. Review each for its mistakes, such as:\n",
            unexplained.size())
        + String.join(
            "",
            unexplained.stream()
                .limit(RecurringCause.MOST_EXAMPLES)
                .map(game -> "  " + game + "\n")
                .toList());
  }
}
