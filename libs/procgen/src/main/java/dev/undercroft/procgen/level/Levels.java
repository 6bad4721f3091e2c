package dev.undercroft.procgen.level;

import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.kinds.Lesson;
import dev.undercroft.engine.kinds.Revisions;
import dev.undercroft.procgen.text.Quoted;
import dev.undercroft.procgen.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The levels of one file, in any format. Each is checked only when it is asked for. */
public final class Levels {
  public static final int MOST_CHARACTERS = 2_000_000;
  private static final int LONGEST_LINE = 200_000;
  private static final Pattern LESSON_NAME =
      Pattern.compile("([\\w -]{1,60})(?:@([1-9]\\d{0,3}))?");

  private final Ruleset ruleset;
  private final List<Draft> drafts;

  private Levels(Ruleset ruleset, List<Draft> drafts) {
    this.ruleset = ruleset;
    this.drafts = drafts;
  }

  /** From the text of a file, or the name of one of the ruleset's teaching levels. */
  public static Levels read(Ruleset ruleset, String textOrName) {
    if (textOrName.length() > MOST_CHARACTERS) {
      throw new BadInput("a level file is at most " + MOST_CHARACTERS + " characters long");
    }
    Matcher name = LESSON_NAME.matcher(textOrName.strip());
    String text = name.matches() ? lesson(ruleset, name.group(1), name.group(2)) : textOrName;
    List<Draft> drafts = split(Texts.lines(text));
    if (drafts.isEmpty()) {
      throw new LevelFault(
          1, null, "there is no level here; a level is a grid with # for its walls");
    }
    return new Levels(ruleset, drafts);
  }

  /** Reads one level as far as it can. Where {@link #get} would throw, this lists the faults. */
  public static Inspection inspect(Ruleset ruleset, String textOrName, int index) {
    Findings findings = Findings.all();
    int count = 0;
    try {
      Levels levels = read(ruleset, textOrName);
      count = levels.count();
      levels.build(index, findings);
    } catch (BadInput last) {
      findings.report(last);
    }
    return findings.inspection(count);
  }

  public int count() {
    return drafts.size();
  }

  /** Levels count from 1. */
  public Level get(int index) {
    return build(index, Findings.upToTheFirstFault());
  }

  private Level build(int index, Findings findings) {
    if (index < 1 || index > count()) {
      throw new BadInput(
          "there is no level " + index + ": the file has " + count() + ", counted from 1");
    }
    return drafts.get(index - 1).build(ruleset, findings);
  }

  private static List<Draft> split(List<String> texts) {
    if (SlcFile.isOne(texts)) {
      return SlcFile.split(texts);
    }
    List<Line> lines = new ArrayList<>();
    for (String text : texts) {
      var line = new Line(lines.size() + 1, text);
      if (text.length() > LONGEST_LINE) {
        throw line.fault("a line is at most " + LONGEST_LINE + " characters long");
      }
      lines.add(line);
    }
    return Formats.isSokoban(lines) ? SokobanFile.split(lines) : TextLevel.split(lines);
  }

  private static String lesson(Ruleset ruleset, String asked, @Nullable String askedRevision) {
    String name = Lesson.normalName(asked);
    int revision =
        askedRevision == null ? ruleset.revisions().lessons() : Integer.parseInt(askedRevision);
    if (askedRevision != null && revision > Revisions.NEWEST.lessons()) {
      throw Revisions.lacking("teaching levels", revision);
    }
    List<String> names = ruleset.lessons().stream().map(Lesson::name).toList();
    return Optional.of(name)
        .filter(names::contains)
        .flatMap(known -> Texts.findResource("lessons/" + known + ".txt", revision))
        .orElseThrow(
            () ->
                new BadInput(
                    ruleset.id()
                        + " has no teaching level "
                        + Quoted.of(asked.strip())
                        + (names.isEmpty() ? "" : "; it has " + String.join(", ", names))));
  }
}
