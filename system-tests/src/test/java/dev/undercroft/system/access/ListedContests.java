package dev.undercroft.system.access;

import dev.undercroft.cli.harness.Contest;
import dev.undercroft.cli.system.Http;
import dev.undercroft.system.Agent;
import dev.undercroft.system.Arena;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** What the placeholders of contests in route-access.txt stand for. */
public final class ListedContests {
  private static final Set<String> NAMES = Set.of("contest", "team", "spare", "closed", "played");

  private final Supplier<Http> organiser;
  private final Contest withRoster;
  private final Contest closed;
  private final String played;

  public ListedContests(Supplier<Http> organiser, Agent entrant) {
    this.organiser = organiser;
    withRoster = Contest.create(organiser, Map.of("entry", "roster"));
    closed = Contest.create(organiser, Map.of());
    played = entrant.start(closed.nextDungeon());
    closed.close();
  }

  public boolean has(String placeholder) {
    return NAMES.contains(placeholder);
  }

  public String get(String placeholder) {
    return switch (placeholder) {
      case "contest" -> withRoster.id();
      case "team" ->
          withRoster.enter(List.of(Arena.uniqueName("team"))).get(0).path("teamId").asText();
      case "spare" -> Contest.create(organiser, Map.of()).id();
      case "closed" -> closed.id();
      default -> played;
    };
  }
}
