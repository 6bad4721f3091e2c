package dev.undercroft.cli.report;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.system.Arguments;
import dev.undercroft.engine.BadInput;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A run, as far as it has come.
 *
 * @param run its run.json
 * @param players the best first
 * @param torn whether the last line of results was cut short
 */
record Evaluation(RunFiles files, JsonNode run, List<Player> players, boolean torn) {
  private static final int FORMAT_VERSION = 1;
  private static final int MAX_MODELS = 100;
  private static final String RUN = "run.json";
  private static final String RESULTS = "results.jsonl";

  static Evaluation read(Path folder) {
    var files = new RunFiles(Arguments.existingFolder(folder));
    if (!Files.exists(folder.resolve(RUN))) {
      throw new BadInput(
          folder + ": has no run.json, so python -m undercroft.eval did not write it");
    }
    JsonNode run = files.object(RUN);
    if (run.path("formatVersion").asInt() != FORMAT_VERSION) {
      throw files.damaged(RUN, "is not in format " + FORMAT_VERSION + ": is it a newer run?");
    }
    Map<String, JsonNode> models = new LinkedHashMap<>();
    run.path("models").forEach(model -> models.put(model.path("model").asText(), model));
    if (models.isEmpty() || models.size() > MAX_MODELS) {
      throw files.damaged(RUN, "must list from 1 to " + MAX_MODELS + " models");
    }
    RunFiles.Lines lines =
        Files.exists(folder.resolve(RESULTS))
            ? files.lines(RESULTS)
            : new RunFiles.Lines(List.of(), false);
    if (lines.whole().isEmpty()) {
      throw new BadInput(folder + ": no game has finished yet");
    }
    boolean exam = isExam(run);
    check(lines.whole(), models.keySet(), exam, files);
    Map<String, List<Result>> games =
        lines.whole().parallelStream()
            .map(line -> Result.of(line, files, exam))
            .sorted(
                Comparator.comparing((Result game) -> game.text("game").length())
                    .thenComparing(game -> game.text("game")))
            .collect(Collectors.groupingBy(game -> game.text("model")));
    List<Player> players =
        models.entrySet().stream()
            .map(
                model ->
                    Player.of(
                        model.getValue(), games.getOrDefault(model.getKey(), List.of()), exam))
            .sorted(Comparator.comparingDouble(Evaluation::bestFirst))
            .toList();
    return new Evaluation(files, run, players, lines.torn());
  }

  private static void check(
      List<JsonNode> lines, Set<String> models, boolean exam, RunFiles files) {
    Set<List<String>> seen = new HashSet<>();
    for (JsonNode line : lines) {
      String place = "result " + (seen.size() + 1) + ": ";
      Optional<String> fault = Result.fault(line, exam);
      if (fault.isPresent()) {
        throw files.damaged(RESULTS, place + fault.get());
      }
      String model = line.path("model").asText();
      if (!models.contains(model)) {
        throw files.damaged(RESULTS, place + "its model is not in run.json");
      }
      if (!seen.add(List.of(model, line.path("game").asText()))) {
        throw files.damaged(RESULTS, place + "repeats an earlier model and game");
      }
    }
  }

  private static double bestFirst(Player player) {
    Measure overall = player.overall();
    return overall == null ? 1 : -overall.value();
  }

  private static boolean isExam(JsonNode run) {
    return run.at("/settings/kind").asText().equals("exam");
  }

  boolean exam() {
    return isExam(run);
  }

  String setting(String name) {
    return run.path("settings").path(name).asText("");
  }

  /** What is played, in the singular. */
  String unit() {
    return exam() ? "trial" : "game";
  }

  /** What {@link Player#overall} measures. */
  String measure() {
    return exam() ? "Rating" : "Mean score";
  }

  List<Result> games() {
    return players.stream().flatMap(player -> player.games().stream()).toList();
  }

  /** The players that have games left to play. */
  List<Player> unfinished() {
    int planned = run.at("/settings/games").asInt();
    return players.stream().filter(player -> player.games().size() < planned).toList();
  }
}
