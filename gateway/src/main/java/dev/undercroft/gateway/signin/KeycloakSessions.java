package dev.undercroft.gateway.signin;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.undercroft.gateway.keys.Grant;
import dev.undercroft.gateway.proxy.Answer;
import dev.undercroft.gateway.proxy.Call;
import dev.undercroft.gateway.proxy.Service;
import dev.undercroft.gateway.proxy.Upstreams;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.eclipse.microprofile.jwt.JsonWebToken;

/**
 * Asks Keycloak whether a token's session is still open, since the signature outlives a sign-out.
 * It uses the UserInfo endpoint, because introspection is only for clients in the token's audience.
 */
@Singleton
class KeycloakSessions {
  private static final String USER_INFO =
      "/auth/realms/undercroft/protocol/openid-connect/userinfo";
  private static final Duration TIMEOUT = Duration.ofSeconds(10);
  private static final Duration FRESH = Duration.ofSeconds(3);
  private static final int MAX_TOKENS = 10_000;

  private final Upstreams upstreams;

  /** By token id: when Keycloak was last asked and found the session open, as a nano time. */
  private final Cache<String, Long> openAt =
      Caffeine.newBuilder().maximumSize(MAX_TOKENS).executor(Runnable::run).build();

  KeycloakSessions(Upstreams upstreams) {
    this.upstreams = upstreams;
  }

  /**
   * Fails with a 401 if the session has ended, and with a 503 if Keycloak cannot say.
   *
   * @param onlyReads whether an answer of the last three seconds will do
   */
  Uni<Void> requireOpen(JsonWebToken token, boolean onlyReads) {
    // A service account's token belongs to no session.
    if (!token.containsClaim("sid") || (onlyReads && wasJustOpen(token))) {
      return Uni.createFrom().voidItem();
    }
    long askedAt = System.nanoTime();
    return upstreams
        .ask(
            Call.get(Service.KEYCLOAK, USER_INFO)
                .header("Authorization", "Bearer " + token.getRawToken())
                .onceWithin(TIMEOUT))
        .invoke(KeycloakSessions::requireAccepted)
        .invoke(() -> openAt.put(token.getTokenID(), askedAt))
        .replaceWithVoid();
  }

  private boolean wasJustOpen(JsonWebToken token) {
    Long askedAt = openAt.getIfPresent(token.getTokenID());
    return askedAt != null && System.nanoTime() - askedAt < FRESH.toNanos();
  }

  private static void requireAccepted(Answer answer) {
    switch (answer.status()) {
      case 200 -> {}
      case 401 -> throw Grant.unauthorized("This sign-in has ended. Sign in again.");
      case 403 -> throw Grant.unauthorized("This token lacks the scope openid. Sign in with it.");
      default -> throw KeycloakUsers.unavailable();
    }
  }
}
