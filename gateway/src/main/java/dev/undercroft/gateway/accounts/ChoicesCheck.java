package dev.undercroft.gateway.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.undercroft.gateway.proxy.Call;
import dev.undercroft.gateway.proxy.Service;
import dev.undercroft.gateway.proxy.Upstreams;
import dev.undercroft.service.errors.ApiError;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks a key's ruleset and contest by asking sessions, which alone knows them. */
@Singleton
public class ChoicesCheck {
  private final Upstreams upstreams;

  ChoicesCheck(Upstreams upstreams) {
    this.upstreams = upstreams;
  }

  /** Fails with a 400 if the choices name a ruleset or a contest that the arena lacks. */
  public Uni<Void> requireKnown(KeyChoices choices) {
    return requireRuleset(choices.ruleset()).chain(() -> requireContest(choices.contest()));
  }

  private Uni<Void> requireContest(@Nullable String contest) {
    if (contest == null) {
      return Uni.createFrom().voidItem();
    }
    return upstreams
        .ask(Call.get(Service.SESSIONS, "/api/contests/" + contest + "?top=0"))
        .invoke(
            answer -> {
              if (answer.status() == 404) {
                throw ApiError.invalid("contest", "no contest has that id");
              }
              if (answer.json().getString("entry", "").equals("roster")) {
                throw ApiError.invalid("contest", "takes only the keys of its roster");
              }
            })
        .replaceWithVoid();
  }

  private Uni<Void> requireRuleset(@Nullable String ruleset) {
    if (ruleset == null) {
      return Uni.createFrom().voidItem();
    }
    return upstreams
        .ask(
            Call.get(
                Service.SESSIONS,
                "/api/agent/metadata?ruleset=" + URLEncoder.encode(ruleset, UTF_8)))
        .invoke(
            answer -> {
              if (answer.status() >= 500) {
                throw ApiError.unavailable(
                    "The ruleset cannot be checked just now. Try again shortly.");
              }
              if (answer.status() != 200) {
                throw ApiError.invalid(answer.error(), Map.of("ruleset", List.of(answer.error())));
              }
              if (answer.json().containsKey("families")) {
                String why = "Trials cannot be a default ruleset, since each needs a family.";
                throw ApiError.invalid(why, Map.of("ruleset", List.of(why)));
              }
            })
        .replaceWithVoid();
  }
}
