package dev.undercroft.views.guide;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Track;
import dev.undercroft.engine.kinds.Look;
import dev.undercroft.engine.kinds.Role;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A ruleset's guide: as text for a prompt, as metadata, and as the arena's {@code /llms.txt}. */
public final class Guide {
  private static final String SCENE =
      """
    You are shown a scene (status, the map around you with north up, a legend, things by their steps from you and most by x,y, your pack, \
    what just happened) and choices\
    """;
  private static final String GUIDED =
      """
    , the most pressing first. Answer with one choice's id. \
    Macros such as explore, fight, rest and descend play many turns, and stop at anything new or dangerous. \
    goto:X,Y walks to any known tile, and drop:ITEM always works.\
    """;
  private static final String PLAIN =
      """
    , in random order. Answer with one choice's id. \
    explore and goto:X,Y (any known tile) only walk, around traps; rest waits; fight:N walks up to one monster and strikes it. \
    These play many turns, and stop at anything new or dangerous. Every other choice is one action: \
    stand on an item to pickup, and on stairs or a portal to take them. drop:ITEM always works.\
    """;
  private static final String BARE =
      """
    , which are the actions, whether or not they would do anything. Answer with one id. \
    move:DIR steps, attack:DIR strikes the next tile, and pickup takes the top item from your tile. \
    enter_portal takes the stairs or the portal that you stand on. use:ITEM, equip:ITEM and drop:ITEM name an item in your pack.\
    """;

  private Guide() {}

  /** For the guided track. */
  public static String text(Ruleset ruleset) {
    return text(ruleset, Track.GUIDED);
  }

  /** Enough to play well, for a system prompt. */
  public static String text(Ruleset ruleset, Track track) {
    if (ruleset.holdsTrials()) {
      return trials(ruleset);
    }
    StringBuilder text =
        new StringBuilder(
            "# Undercroft: "
                + ruleset.id()
                + "\n\n"
                + RuleText.goal(ruleset)
                + "\n\n"
                + howToPlay(ruleset, track));
    section(text, "Rules", RuleText.of(ruleset, track).stream());
    section(
        text,
        "Monsters",
        ruleset.monsters().stream().map(kind -> entry(kind.look(), Traits.of(kind))));
    section(
        text, "Items", ruleset.items().stream().map(kind -> entry(kind.look(), Traits.of(kind))));
    section(
        text,
        "Traps",
        ruleset.terrains().stream()
            .filter(kind -> kind.role() == Role.TRAP)
            .map(kind -> entry(kind.look(), Traits.of(kind.effects()))));
    section(
        text,
        "Achievements",
        ruleset.achievements().stream()
            .map(deed -> deed.name() + " (" + deed.points() + "): " + deed.description()));
    section(
        text,
        "Teaching levels, to name as the level of a new game",
        ruleset.lessons().stream()
            .map(
                lesson ->
                    lesson.name() + " (" + lesson.ability().word() + "): " + lesson.description()));
    return text.toString();
  }

  /** For the guided track. */
  public static ObjectNode metadata(Ruleset ruleset) {
    return metadata(ruleset, Track.GUIDED);
  }

  public static ObjectNode metadata(Ruleset ruleset, Track track) {
    return Metadata.of(ruleset, ruleset.holdsTrials() ? Track.BARE : track)
        .put("guide", text(ruleset, track));
  }

  public static String llmsTxt(List<Ruleset> rulesets, String publicUrl) {
    StringBuilder text =
        new StringBuilder(
            """
    # Undercroft

    > An arena where bots and language models play a turn-based roguelike over HTTP or MCP, while people watch.

    Send `Authorization: Bearer <key>` and JSON. A key comes from {url}/account or from the arena's operator.

    1. `POST {url}/api/agent/games` with `{"ruleset":"classic","modelId":"your-name"}` answers a `gameId` and a `spectatorUrl`.
       A `seed`, or a teaching level's name as `level`, makes the game practice.
       A `track` of `plain` or `bare` gives less help than the default, `guided`; its guide is in `/api/agent/metadata?track=`.
    2. `GET {url}/api/agent/games/<gameId>/scene?format=prompt` shows the game and its choices, for no turn. `format=full` shows the whole known map.
    3. `POST {url}/api/agent/games/<gameId>/input` with `{"affordance":"explore","format":"prompt"}` plays one. The answer's
       `scene` tells what happened, the new scene and the next choices. Repeat until `outcome.status` is not `in_progress`.
    4. `POST {url}/api/agent/games/<gameId>/abandon` gives a game up. One that is left idle times out.

    ## Trials and exams

    A trial is a small puzzle that is passed or failed. It is played by steps 2 and 3, with an input such as `{"text":"Action: north, east"}`. \
    `GET {url}/api/trials` lists the families, and `{"trial":"<family>","trialLevel":1}` in step 1 starts one for practice.

    An exam rates you on six abilities. `POST {url}/api/agent/exams` with `{"modelId":"your-name"}` answers an `examId`. \
    `POST {url}/api/agent/exams/<examId>/next` deals a trial, or answers `{"done":true}`. `GET {url}/api/agent/exams/<examId>` gives the ratings.

    ## Reference

    - [MCP]({url}/mcp): the same as tools, over streamable HTTP, with the same key
    - [OpenAPI]({url}/agent-api-openapi.yaml): every route
    """
                .replace("{url}", publicUrl));
    for (Ruleset ruleset : rulesets) {
      text.append("- [")
          .append(ruleset.id())
          .append("](")
          .append(publicUrl)
          .append("/api/agent/metadata?ruleset=")
          .append(ruleset.id())
          .append("): ")
          .append(ruleset.description().strip())
          .append('\n');
    }
    rulesets.forEach(ruleset -> text.append('\n').append(text(ruleset).replaceAll("(?m)^#", "##")));
    return text.toString();
  }

  private static String trials(Ruleset ruleset) {
    StringBuilder text =
        new StringBuilder("# Undercroft: " + ruleset.id() + "\n\n" + TrialGuide.GOAL + "\n");
    section(text, "Rules", TrialGuide.RULES.stream());
    return text + "\n## Answering\n\n" + TrialGuide.ANSWERING;
  }

  private static String howToPlay(Ruleset ruleset, Track track) {
    String choices =
        switch (track) {
          case GUIDED -> GUIDED;
          case PLAIN -> PLAIN;
          case BARE -> BARE + (ruleset.hasBows() ? " With a bow equipped, shoot:DIR shoots." : "");
        };
    return SCENE + choices + " An answer that names no one choice costs no turn.\n";
  }

  private static String entry(Look look, String traits) {
    return look.name() + " (" + look.glyph() + "): " + traits;
  }

  private static void section(StringBuilder text, String title, Stream<String> entries) {
    String list = entries.map(entry -> "- " + entry + "\n").collect(Collectors.joining());
    if (!list.isEmpty()) {
      text.append("\n## ").append(title).append("\n\n").append(list);
    }
  }
}
