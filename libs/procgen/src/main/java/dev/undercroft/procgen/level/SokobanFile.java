package dev.undercroft.procgen.level;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the levels of an XSB collection, and their titles, among its notes. */
final class SokobanFile {
  private static final Pattern SYMBOLS = Pattern.compile("[#@+$*.\\-_ \\d()|]*[#@+$*.\\-_)|]");
  private static final Pattern LETTERED_ROW =
      Pattern.compile("[\\d_-]*#[#@+$*.\\-_ \\d()|pPbB]*#[_-]*");
  private static final Pattern SENTENCE_END =
      Pattern.compile("\\p{Ll}\\S*(\\s+\\S+){2}|\\S+\\s+\\S+\\s.*[.!?]$");
  private static final Pattern PROSE = Pattern.compile("^;|\\p{L}{3}|: |^#\\s*\\d+$|^# \\p{L}");
  private static final Pattern TITLE = Pattern.compile("(?i)title\\s*:\\s*(\\S.*)");
  private static final Pattern FIELD = Pattern.compile("[\\p{L} -]{1,30}:(\\s.*)?");
  private static final Pattern COMMENT_START = Pattern.compile("(?i)comment\\s*:");
  private static final Pattern COMMENT_END = Pattern.compile("(?i)comment[-_ ]?end\\s*:?");

  /** The lines from one index up to another. */
  private record Span(int from, int to) {}

  private final List<Line> lines;

  /** Only in a file with no usual player, so that no level of another file changes its number. */
  private final boolean lettered;

  private SokobanFile(List<Line> lines) {
    this.lines = withoutLongComments(lines);
    this.lettered =
        IntStream.range(0, lines.size())
            .noneMatch(i -> isUsualRow(i) && (text(i).contains("@") || text(i).contains("+")));
  }

  static List<Draft> split(List<Line> lines) {
    var file = new SokobanFile(lines);
    List<Span> grids = file.grids();
    List<Span> gaps = new ArrayList<>();
    for (int i = 0; i <= grids.size(); i++) {
      gaps.add(
          new Span(
              i == 0 ? 0 : grids.get(i - 1).to(),
              i == grids.size() ? lines.size() : grids.get(i).from()));
    }
    boolean titlesAbove =
        file.statedTitles(gaps.get(grids.size())).isEmpty()
            && !file.statedTitles(file.lastParagraph(gaps.get(0))).isEmpty();
    List<Draft> drafts = new ArrayList<>();
    for (int i = 0; i < grids.size(); i++) {
      List<String> stated =
          file.statedTitles(titlesAbove ? file.lastParagraph(gaps.get(i)) : gaps.get(i + 1));
      String title =
          stated.isEmpty() ? file.bareTitle(gaps.get(i), gaps.get(i + 1)) : stated.get(0);
      drafts.add(
          new SokobanLevel(
              Inspection.Format.XSB,
              title.isEmpty() ? "Level " + (i + 1) : title,
              file.lines.subList(grids.get(i).from(), grids.get(i).to())));
    }
    return drafts;
  }

  /** Runs of rows. A run of nothing but wall is a banner. */
  private List<Span> grids() {
    List<Span> grids = new ArrayList<>();
    for (int from = 0, to = 0; from < lines.size(); from = ++to) {
      while (to < lines.size() && isRow(to)) {
        to++;
      }
      if (IntStream.range(from, to).anyMatch(i -> text(i).chars().anyMatch(symbol -> symbol != '#'))
          && (to - from > 1 || text(from).contains("|") || text(from).contains("@"))) {
        grids.add(new Span(from, to));
      }
    }
    return grids;
  }

  /**
   * A faulty row still counts as one, so that its fault is reported and not passed over as a note.
   */
  private boolean isRow(int index) {
    String text = text(index);
    if (isSoundRow(index)) {
      return true;
    }
    if (isSoundRow(index - 1)
        && isSoundRow(index + 1)
        && text.startsWith("#")
        && text.endsWith("#")) {
      return !text.matches(".*\\s\\p{L}{2}.*");
    }
    if (text.isEmpty() || PROSE.matcher(text).find()) {
      return false;
    }
    boolean besideARow = isSoundRow(index - 1) || isSoundRow(index + 1);
    return text.contains("#")
        || (besideARow && SYMBOLS.matcher(text).matches() && text.matches(".*[@+$*].*|\\.[ .]*"));
  }

  private boolean isSoundRow(int index) {
    return isUsualRow(index) || (lettered && LETTERED_ROW.matcher(text(index)).matches());
  }

  private boolean isUsualRow(int index) {
    return text(index).contains("#") && SYMBOLS.matcher(text(index)).matches();
  }

  private List<String> statedTitles(Span span) {
    return IntStream.range(span.from(), span.to())
        .mapToObj(i -> TITLE.matcher(text(i)))
        .filter(Matcher::matches)
        .map(title -> title.group(1))
        .toList();
  }

  /** The last note above, unless it hangs under the level before; else a comment right below. */
  private String bareTitle(Span above, Span below) {
    Span notes = lastParagraph(above);
    boolean anothersNotes =
        notes.from() > 0 && notes.from() == above.from() && notes.to() < above.to();
    for (int i = notes.to() - 1; i >= notes.from() && !anothersNotes; i--) {
      boolean banner = text(i).startsWith("#") && text(i).endsWith("#");
      if (!banner
          && !FIELD.matcher(text(i)).matches()
          && text(i).codePoints().anyMatch(Character::isLetterOrDigit)) {
        if (above.from() == 0 && endsAParagraph(i)) {
          break;
        }
        return unmarked(text(i));
      }
    }
    return text(below.from()).startsWith(";") ? unmarked(text(below.from())) : "";
  }

  /** Prose that runs over several lines above the first level is about the file. */
  private boolean endsAParagraph(int index) {
    return !text(index - 1).isEmpty() && SENTENCE_END.matcher(unmarked(text(index))).lookingAt();
  }

  private Span lastParagraph(Span gap) {
    int to = gap.to();
    while (to > gap.from() && text(to - 1).isEmpty()) {
      to--;
    }
    int from = to;
    while (from > gap.from() && !text(from - 1).isEmpty()) {
      from--;
    }
    return new Span(from, to);
  }

  private String text(int index) {
    return index < 0 || index >= lines.size() ? "" : lines.get(index).text().strip();
  }

  private static String unmarked(String note) {
    return note.replaceFirst("^;+\\s*", "").replaceFirst("^(['\"])(.+)\\1$", "$2");
  }

  /** What stands between Comment: and Comment-End: may hold drawings, which are no levels. */
  private static List<Line> withoutLongComments(List<Line> lines) {
    List<Line> kept = new ArrayList<>(lines);
    int opened = -1;
    for (int i = 0; i < kept.size(); i++) {
      String text = kept.get(i).text().strip();
      if (COMMENT_START.matcher(text).lookingAt()) {
        opened = i;
      } else if (opened >= 0 && COMMENT_END.matcher(text).matches()) {
        kept.subList(opened, i + 1).replaceAll(line -> line.with("Comment:"));
        opened = -1;
      }
    }
    return kept;
  }
}
