package dev.undercroft.system.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.system.Agent;
import dev.undercroft.system.Arena;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("arena")
class ContestAccountsTest {
  private static final String MANAGED = "/api/organiser/contests";

  private final Arena arena = Arena.shared();

  @Test
  void aContestIsExportedAndOutlivesTheAccountsOfItsOrganiserAndItsEntrant() {
    Player organiser = Player.admin(arena);
    Player entrant = Player.approved(arena);
    Agent agent = entrant.newAgent();
    String contest =
        organiser
            .http()
            .post(MANAGED, Map.of("title", "Cup", "games", 1, "minutes", 10))
            .expect(201)
            .json()
            .path("contestId")
            .asText();
    agent.start(Map.of("contest", contest));

    assertThat(exported(organiser)).containsExactly("organiser " + contest);
    assertThat(exported(entrant)).containsExactly("entrant " + contest);

    organiser.set("admin", Map.of("admin", false));
    organiser.http().delete("/api/account").expect(200);
    entrant.http().delete("/api/account").expect(200);

    Arena.eventually(
        () -> {
          JsonNode shown = arena.http().get("/api/contests/" + contest).expect(200).json();
          assertThat(shown.path("status").asText()).isEqualTo("open");
          assertThat(shown.at("/standings/0/agent").asText()).startsWith("anonymous-");
          assertThat(shown.at("/standings/0/games").intValue()).isEqualTo(1);
        });
    arena.admin().post(MANAGED + "/" + contest + "/close", "").expect(200);
    assertThat(arena.http().get("/api/contests/" + contest + "/archive").expect(200).text())
        .doesNotContain(agent.name());
  }

  private static List<String> exported(Player player) {
    return player
        .http()
        .get("/api/account/export")
        .expect(200)
        .json()
        .path("contests")
        .valueStream()
        .map(contest -> contest.path("role").asText() + " " + contest.path("contestId").asText())
        .toList();
  }
}
