package dev.undercroft.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.cli.Run;
import dev.undercroft.cli.system.Folders;
import dev.undercroft.engine.kinds.Ability;
import dev.undercroft.ranking.exam.Exam;
import dev.undercroft.ranking.exam.Ratings;
import dev.undercroft.ranking.exam.Subject;
import dev.undercroft.ranking.exam.TrialResult;
import dev.undercroft.replay.Replay;
import dev.undercroft.replay.ReplayJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportCommandTest {
  private static final String HOSTILE = "=<script>\"&\\input{x}_%$#^~";

  @TempDir Path folder;

  private final List<ObjectNode> results = new ArrayList<>();

  private ObjectNode result(String model, int seed, int score) {
    ObjectNode line =
        RunFiles.JSON
            .createObjectNode()
            .put("model", model)
            .put("game", "game-" + seed)
            .put("seed", "" + seed)
            .put("score", score);
    results.add(line.put("calls", 4).put("misses", 1).put("inputTokens", 900));
    return line;
  }

  private void save(String kind, int games) throws IOException {
    ObjectNode run = RunFiles.JSON.createObjectNode().put("formatVersion", 1);
    run.putObject("settings").put("kind", kind).put("games", games).put("track", "guided");
    ArrayNode models = run.putArray("models");
    results.stream()
        .map(line -> line.path("model").asText())
        .distinct()
        .forEach(model -> models.addObject().put("model", model));
    Files.writeString(folder.resolve("run.json"), run.toString());
    Files.writeString(
        folder.resolve("results.jsonl"),
        results.stream().map(line -> line + "\n").collect(Collectors.joining()));
  }

  private String report(String kind, int games) throws IOException {
    save(kind, games);
    return Run.of("report", folder).succeeded();
  }

  private String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  /** A field of a CSV's first row, in which no field may hold a comma. */
  private String first(String table, String column) throws IOException {
    List<List<String>> rows =
        read("report-" + table + ".csv").lines().map(row -> List.of(row.split(",", -1))).toList();
    return rows.get(1).get(rows.get(0).indexOf(column));
  }

  @Test
  void realGamesAreVerifiedAndDifferAsCompareSays() throws IOException {
    for (String bot : List.of("greedy", "random")) {
      Run.of("sim", "--bot", bot, "--seed", 1, "--games", 2, "--replays", folder.resolve(bot))
          .succeeded();
      for (Path file : Folders.list(folder.resolve(bot))) {
        Replay replay = ReplayJson.read(file);
        result(bot, Integer.parseInt(replay.source().seed()), replay.score())
            .put("replay", folder.relativize(file).toString());
      }
    }
    assertThat(report("games", 2))
        .contains("too small to decide 1 of 1")
        .doesNotContain("unverified");
    JsonNode compared =
        RunFiles.JSON.readTree(
            Run.of(
                    "compare",
                    folder.resolve(first("differences", "a")),
                    folder.resolve(first("differences", "b")),
                    "--json")
                .succeeded());
    assertThat(first("differences", "differenceLow"))
        .isEqualTo(Measure.decimal(compared.path("low").asDouble(), 4));
    assertThat(Double.parseDouble(first("abilities", "explore"))).isBetween(0.0, 100.0);

    results.get(0).put("score", 99);
    assertThat(report("games", 2)).contains("1 game flagged unverified");
  }

  @Test
  void eachPlayersRecurringCausesAreThoseThatReviewFindsAndLinkToTheirTurn() throws IOException {
    Path replays = folder.resolve("replays/greedy");
    Run.of("sim", "--bot", "greedy", "--seed", 1, "--games", 4, "--replays", replays).succeeded();
    for (Path file : Folders.list(replays)) {
      Replay replay = ReplayJson.read(file);
      result(HOSTILE, Integer.parseInt(replay.source().seed()), replay.score())
          .put("replay", folder.relativize(file).toString())
          .put("link", "http://arena.test/spectate/1");
    }
    report("games", 4);

    JsonNode cause =
        RunFiles.JSON.readTree(Run.of("review", replays, "--json").succeeded()).at("/causes/0");
    assertThat(first("causes", "cause")).isEqualTo(cause.path("cause").asText());
    assertThat(first("causes", "games")).isEqualTo(cause.path("games").asText());
    assertThat(first("causes", "pointsLost"))
        .isEqualTo(Measure.decimal(cause.path("pointsLost").asDouble(), 4));
    assertThat(read("report.html"))
        .contains("\"http://arena.test/spectate/1?turn=" + cause.at("/examples/0/turn") + "\"")
        .doesNotContain("<script");

    results.forEach(line -> line.putArray("flags").add("timed-out"));
    report("games", 4);
    assertThat(read("report.html")).contains("No slow cause was found");
    assertThat(folder.resolve("report-causes.csv")).doesNotExist();
  }

  @Test
  void aSmallLeadNeedsMoreGamesAndALargeOneIsDecided() throws IOException {
    for (int seed = 0; seed < 10; seed++) {
      result("a", seed, 50 + seed + (seed % 2 == 0 ? 12 : -8));
      result("b", seed, 50 + seed);
      result("c", seed, seed);
    }
    // A lead of 2 with a variance of 111.1 takes 2.8016² × 111.1 / 4 + 1.92 = 220 games.
    assertThat(report("games", 10))
        .contains("too small to decide 1 of 3 comparisons. About 210 more games");
    assertThat(read("report-differences.csv"))
        .contains("b,c,yes,10,50.0000,3.7254,65.4249", "A is better");
  }

  @Test
  void aGameThatTheArenaEndedIsFlaggedAndNotCounted() throws IOException {
    result("a", 1, 60);
    result("a", 2, 0).putArray("flags").add("timed-out");
    result("b", 3, 10);
    assertThat(report("games", 2))
        .contains("1 game flagged timed-out", "not complete", "b has played 1");
    assertThat(first("models", "score")).isEqualTo("60.0000");
    assertThat(first("differences", "paired")).isEqualTo("no");
    assertThat(read("report.html")).contains("<mark>timed-out</mark>");
  }

  @Test
  void aGameThatAProvidersFilterSpoiledIsNotCounted() throws IOException {
    result("a", 1, 60);
    result("a", 2, 0).putArray("flags").add("filtered");
    assertThat(report("games", 2)).contains("1 game flagged filtered: a provider's filter");
    assertThat(first("models", "score")).isEqualTo("60.0000");
  }

  @Test
  void anExamHasTheRatingsOfTheExam() throws IOException {
    List<TrialResult> trials = new ArrayList<>();
    for (Subject subject : Subject.all()) {
      for (int level = 1; level <= 10; level++) {
        trials.add(new TrialResult(subject.family(), level, level < 8));
        result("a", trials.size(), 0)
            .put("family", subject.family())
            .put("level", level)
            .put("passed", level < 8);
        result("b", trials.size(), 0)
            .put("family", subject.family())
            .put("level", level)
            .put("passed", level < 3);
      }
    }
    report("exam", trials.size());
    Ratings ratings = Exam.rate(Subject.all(), trials);
    assertThat(Double.parseDouble(first("models", "ratingLow"))).isEqualTo(ratings.overall().low());
    assertThat(Double.parseDouble(first("abilities", "plan")))
        .isEqualTo(ratings.abilities().get(Ability.PLAN).value());
    assertThat(first("differences", "verdict")).isEqualTo("A is better");
  }

  @Test
  void textStaysTextInEveryFormat() throws Exception {
    ObjectNode call = RunFiles.JSON.createObjectNode();
    call.putObject("reply").put("text", "</pre><img src=x>");
    Files.writeString(folder.resolve("calls.jsonl"), call + "\n");
    result(HOSTILE, 1, 5).put("transcript", "calls.jsonl").put("link", "javascript:alert(1)");
    result("[b\u0001", 1, 3);
    report("games", 1);
    assertThat(read("report.html"))
        .contains("&lt;/pre&gt;&lt;img src=x&gt;")
        .doesNotContain("<script", "<img", "javascript:");
    assertThat(read("report-models.csv")).contains("\n\"'=<script>\"\"&");
    assertThat(read("report-models.tex"))
        .contains(
            "=\\textless{}script\\textgreater{}\"\\&\\textbackslash{}input\\{x\\}\\_\\%\\$\\#\\textasciicircum{}\\textasciitilde{} &",
            "\n{}[b");
    for (String figure : List.of("models", "differences", "abilities", "tokens")) {
      var svg =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(folder.resolve("report-" + figure + ".svg").toFile());
      assertThat(svg.getDocumentElement().getTextContent()).contains(HOSTILE);
    }
  }

  @Test
  void noFileOutsideTheFolderIsRead(@TempDir Path outside) throws IOException {
    Path other =
        Files.writeString(outside.resolve("other"), "{\"reply\":{\"text\":\"private\"}}\n");
    result("a", 1, 5).put("transcript", folder.relativize(other).toString());
    report("games", 1);
    assertThat(read("report.html")).contains("missing or damaged").doesNotContain("private");
  }

  @Test
  void aByteOrderMarkCarriageReturnsAndATornLineAreRead() throws IOException {
    result("a", 1, 10);
    result("a", 2, 20);
    save("games", 3);
    Files.writeString(folder.resolve("run.json"), "\uFEFF" + read("run.json"));
    Files.writeString(
        folder.resolve("results.jsonl"),
        "\uFEFF" + read("results.jsonl").replace("\n", "\r\n") + "{\"model\":\"a");
    assertThat(Run.of("report", folder).succeeded()).contains("cut short");
    assertThat(first("models", "score")).isEqualTo("15.0000");
  }

  @Test
  void aDamagedFolderIsRefusedInOneLine() throws IOException {
    assertRefused("has no run.json");
    result("a", 1, 101);
    save("games", 1);
    assertRefused("result 1: score must be");
    results.get(0).put("score", 1);
    save("exam", 1);
    assertRefused("no such family");
    result("a", 1, 1);
    save("games", 1);
    assertRefused("result 2: repeats");
    results.get(0).putNull("seed").putNull("replay");
    save("contest", 1);
    assertRefused("run eval again after the close");
    Files.writeString(folder.resolve("results.jsonl"), "{\n");
    assertRefused("line 1 is not a JSON object");
    Files.writeString(folder.resolve("results.jsonl"), "");
    assertRefused("no game has finished");
    Files.writeString(folder.resolve("run.json"), "{\"formatVersion\":2}");
    assertRefused("not in format 1");
  }

  private void assertRefused(String cause) {
    Run run = Run.of("report", folder);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(cause).hasLineCount(1);
  }
}
