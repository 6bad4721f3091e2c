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

/** Checks a key's default ruleset by asking sessions, which alone knows the operator's packs. */
@Singleton
public class RulesetCheck {
  private final Upstreams upstreams;

  RulesetCheck(Upstreams upstreams) {
    this.upstreams = upstreams;
  }

  /** Fails with a 400 if the choices name a ruleset that the arena lacks. */
  public Uni<Void> requireKnown(KeyChoices choices) {
    String ruleset = choices.ruleset();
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
