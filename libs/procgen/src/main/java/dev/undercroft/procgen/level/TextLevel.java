package dev.undercroft.procgen.level;

import dev.undercroft.engine.Options;
import dev.undercroft.engine.Ruleset;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** One level in Undercroft's own format: a grid, with header and legend lines above or below it. */
record TextLevel(int number, List<Line> lines) implements Draft {
  static final Pattern LEGEND = Pattern.compile("(\\S)\\s*=\\s*(\\p{Alpha}[\\w ,-]{2,})");
  private static final Pattern HEADER = Pattern.compile("(\\p{Alpha}+)\\s*:(.*)");
  private static final int VERSION = 1;

  /** A line of dashes stands between levels. Blank lines and comments are dropped. */
  static List<Draft> split(List<Line> lines) {
    List<List<Line>> levels = new ArrayList<>(List.of(new ArrayList<>()));
    for (Line line : lines) {
      String text = line.text().strip();
      if (text.matches("-{3,}")) {
        levels.add(new ArrayList<>());
      } else if (!text.isEmpty()
          && !text.startsWith("//")
          && !(text.startsWith("; ") && !LEGEND.matcher(text).matches())) {
        levels.get(levels.size() - 1).add(line);
      }
    }
    levels.removeIf(List::isEmpty);
    return IntStream.range(0, levels.size())
        .<Draft>mapToObj(i -> new TextLevel(i + 1, levels.get(i)))
        .toList();
  }

  @Override
  public Level build(Ruleset ruleset, Findings findings) {
    var header = new Header(findings);
    var legend = new Legend(ruleset);
    List<Line> indented = new ArrayList<>();
    for (Line line : lines) {
      Matcher entry = LEGEND.matcher(line.text().strip());
      Matcher field = HEADER.matcher(line.text().strip());
      if (entry.matches()) {
        findings.attempt(() -> legend.define(line, entry.group(1).codePointAt(0), entry.group(2)));
      } else if (field.matches()) {
        header.put(line, field.group(1), field.group(2));
      } else {
        indented.add(line);
      }
    }
    header.is("format", "text", "xsb", true);
    header.number("version", VERSION);
    if (indented.isEmpty()) {
      throw lines.get(0).fault("the level has no grid");
    }
    int indent = indentOf(indented);
    List<Line> rows = indented.stream().map(row -> row.with(row.text().substring(indent))).toList();
    String title = header.text("title", "Level " + number);
    Board.requireSize(rows);
    findings.noteGrid(
        () ->
            new Inspection.Grid(
                Inspection.Format.TEXT,
                title,
                rows.stream().map(Line::asRow).toList(),
                indent,
                legend.palette(rows).symbols()));
    var board =
        new Board(
            rows,
            legend::meaning,
            "give it a meaning with a line such as: x = gold-coin",
            findings);
    return board.toLevel(
        ruleset,
        title,
        check(board, header, rows.get(0), findings),
        header.is("dark", "yes", "no", false));
  }

  private static Options check(Board board, Header header, Line top, Findings findings) {
    boolean fourWay = header.is("moves", "four", "eight", false);
    board.enclose(fourWay);
    board.requireEnoughBoulders("");
    boolean exit = board.checkExit();
    boolean winOnButtons = header.is("win", "buttons", "exit", !exit);
    if (winOnButtons ? board.buttons() == 0 : !exit) {
      findings.report(
          top.fault(
              "the level cannot be won: it needs an exit (>), or buttons (_) and win: buttons"));
    }
    return new Options(
        fourWay,
        header.is("sight", "all", "normal", false),
        winOnButtons,
        header.is("kit", "yes", "no", true),
        header.number("turns", Options.SOKOBAN.turnCap()));
  }

  private static int indentOf(List<Line> rows) {
    return rows.stream()
        .mapToInt(row -> row.text().length() - row.text().stripLeading().length())
        .min()
        .orElse(0);
  }
}
