package dev.undercroft.gateway.mcp;

import static java.util.stream.Collectors.joining;

import io.vertx.core.Future;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.util.function.Function;

/** The texts of the tools for trials and exams. */
record TrialTools(GameCalls calls) {
  private static final String HOW_TO_ACT =
      "Here you answer by calling act, with that list as its moves.\n";

  /** A ruleset's guide. That of trials also names the families. */
  static String guide(JsonObject metadata) {
    JsonArray families = metadata.getJsonArray("families");
    return metadata.getString("guide")
        + (families == null
            ? ""
            : HOW_TO_ACT + "\n## Families\n\n" + lines(families, TrialTools::family));
  }

  /** The guide comes with the exam, and never with its trials. */
  Future<String> newExam(JsonObject options) {
    return calls
        .createExam(options)
        .compose(
            exam ->
                calls
                    .metadata("trials", null)
                    .map(metadata -> metadata.getString("guide") + HOW_TO_ACT)
                    .otherwise("Read the rules of the ruleset trials first.\n")
                    .map(
                        guide ->
                            "examId: %s\nPeople can watch at %s\nCall next_trial now, and again whenever a trial ends.\n\n%s"
                                .formatted(
                                    exam.getString("examId"), exam.getString("examUrl"), guide)));
  }

  Future<String> next(String examId) {
    return calls
        .nextTrial(examId)
        .compose(
            trial -> trial.containsKey("done") ? rating(examId) : Tools.firstLook(calls, trial));
  }

  Future<String> rating(String examId) {
    return examId.isEmpty()
        ? calls.exams().map(TrialTools::listed)
        : calls.exam(examId).map(TrialTools::rated);
  }

  private static String listed(JsonObject page) {
    JsonArray exams = page.getJsonArray("exams");
    return exams.isEmpty()
        ? "You have no exam."
        : "Your latest exams:\n" + lines(exams, TrialTools::progress);
  }

  private static String rated(JsonObject exam) {
    StringBuilder text =
        new StringBuilder(progress(exam))
            .append(
                "\nA rating is the level at which you pass half of the trials, with its 95% interval.\n")
            .append(ratingLine("overall", exam.getJsonObject("rating")));
    JsonObject abilities = exam.getJsonObject("abilities");
    abilities
        .fieldNames()
        .forEach(name -> text.append(ratingLine(name, abilities.getJsonObject(name))));
    return text.toString();
  }

  private static String progress(JsonObject exam) {
    return "Exam %s is %s: %s of %s trials played."
        .formatted(
            exam.getString("examId"),
            exam.getString("status").replace('_', ' '),
            exam.getValue("trialsPlayed"),
            exam.getValue("trialsTotal"));
  }

  private static String ratingLine(String name, JsonObject rating) {
    String bound = rating.getString("bound");
    return "%s: %s%s (%s to %s)\n"
        .formatted(
            name,
            bound == null ? "" : bound + " ",
            rating.getValue("value"),
            rating.getValue("low"),
            rating.getValue("high"));
  }

  private static String family(JsonObject family) {
    return "- %s (%s, %s levels): %s"
        .formatted(
            family.getString("family"),
            family.getString("ability"),
            family.getValue("levels"),
            family.getString("summary"));
  }

  private static String lines(JsonArray objects, Function<JsonObject, String> line) {
    return objects.stream().map(JsonObject.class::cast).map(line).collect(joining("\n"));
  }
}
