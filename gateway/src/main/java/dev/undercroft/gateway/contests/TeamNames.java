package dev.undercroft.gateway.contests;

import com.ibm.icu.text.Normalizer2;
import com.ibm.icu.text.UnicodeSet;
import com.ibm.icu.text.UnicodeSetSpanner;
import dev.undercroft.gateway.accounts.AgentNames;
import dev.undercroft.gateway.requests.Text;
import java.util.Optional;
import java.util.regex.Pattern;

/** A team's name follows the rules of an agent's, but is unique only within its roster. */
final class TeamNames {
  /** With its suffix, the name of the team's agent is then no longer than any other's. */
  static final int MAX_LENGTH = 50;

  /** Such as the joiners in emoji, and the marks of direction that come along with pasted text. */
  private static final UnicodeSetSpanner IGNORABLE =
      new UnicodeSetSpanner(new UnicodeSet("[:Default_Ignorable_Code_Point:]").freeze());

  private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Z}]+");

  /** Spreadsheets take the full-width signs for a formula too. */
  private static final String FORMULA = "(?=[-=+@\\uFF0D\\uFF1D\\uFF0B\\uFF20])";

  private static final Pattern UNMARKED_FORMULA = Pattern.compile("^" + FORMULA);
  private static final Pattern MARKED_FORMULA = Pattern.compile("^'" + FORMULA);

  private TeamNames() {}

  /** A cell's text as a name. It undoes {@link #asCell}, so a file of keys reads as its roster. */
  static String tidied(String cell) {
    String visible = BLANKS.matcher(IGNORABLE.deleteFrom(cell)).replaceAll(" ");
    return Normalizer2.getNFCInstance()
        .normalize(MARKED_FORMULA.matcher(Text.clean(visible)).replaceFirst(""));
  }

  /** Marked so that no spreadsheet runs it. */
  static String asCell(String name) {
    return UNMARKED_FORMULA.matcher(name).replaceFirst("'");
  }

  static Optional<String> problemWith(String name) {
    return name.codePointCount(0, name.length()) > MAX_LENGTH
        ? Optional.of("may have at most " + MAX_LENGTH + " characters")
        : AgentNames.problemWith(name);
  }
}
