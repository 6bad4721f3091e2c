package dev.undercroft.gateway.signin;

import dev.undercroft.gateway.accounts.Account;
import dev.undercroft.gateway.keys.AccountStatus;
import dev.undercroft.gateway.keys.Grant;
import dev.undercroft.gateway.requests.Bearer;
import dev.undercroft.gateway.requests.Request;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.errors.Outages;
import dev.undercroft.service.storage.Entities;
import io.quarkus.oidc.AccessTokenCredential;
import io.quarkus.oidc.TenantIdentityProvider;
import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import java.util.concurrent.Executor;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jspecify.annotations.Nullable;

/** Checks Keycloak's access tokens: signature, issuer, audience, expiry, session and account. */
@Singleton
public class TokenAuthenticator {
  private static final Duration TIMEOUT = Duration.ofSeconds(20);
  private static final Pattern SIGNED_TOKEN = Pattern.compile("[\\w-]++\\.[\\w-]++\\.[\\w-]++");
  private static final String SYSTEM_STATUS = "/api/admin/system";
  private static final Duration TIMEOUT_FOR_STATUS = Duration.ofSeconds(2);

  private final TenantIdentityProvider identities;
  private final KeycloakSessions sessions;
  private final Entities entities;
  private final Vertx vertx;

  TokenAuthenticator(
      TenantIdentityProvider identities,
      KeycloakSessions sessions,
      Entities entities,
      Vertx vertx) {
    this.identities = identities;
    this.sessions = sessions;
    this.entities = entities;
    this.vertx = vertx;
  }

  /** Fails with a 401, or with a 503 if the token cannot be checked. */
  public Uni<Person> personOf(Request request) {
    String token = Bearer.of(request.http());
    if (token == null || !SIGNED_TOKEN.matcher(token).matches()) {
      throw Grant.unauthorized(
          "This route needs a sign-in. Send Keycloak's access token as `Authorization: Bearer <token>`.");
    }
    Context context = vertx.getOrCreateContext();
    Executor onContext = next -> context.runOnContext(unused -> next.run());
    return Uni.createFrom()
        .deferred(() -> identities.authenticate(new AccessTokenCredential(token)))
        .ifNoItem()
        .after(TIMEOUT)
        .fail()
        .emitOn(onContext)
        .onFailure()
        .transform(TokenAuthenticator::refusal)
        .chain(identity -> withCurrentState(identity, request))
        .emitOn(onContext);
  }

  private static ApiError refusal(Throwable failure) {
    return Outages.isOutage(failure)
        ? KeycloakUsers.unavailable()
        : Grant.unauthorized("This token has expired or is not for this arena. Sign in again.");
  }

  private Uni<Person> withCurrentState(SecurityIdentity identity, Request request) {
    var token = (JsonWebToken) identity.getPrincipal();
    UUID id = UUID.fromString(token.getSubject());
    Uni<Account> stored =
        entities
            .read(() -> Account.<Account>findById(id))
            .onFailure(Outages::isOutage)
            .transform(outage -> Outages.ofDatabase());
    // Keycloak needs the database too, so asking it first would blame the wrong part.
    return waivableForStatus(request, stored)
        .call(() -> waivableForStatus(request, sessions.requireOpen(token, request.onlyReads())))
        .map(account -> person(id, token, identity, account));
  }

  /**
   * A check that cannot be made fails the request, except on the route that reports outages. There
   * it gives null, and the signed token must do.
   */
  private static <T> Uni<T> waivableForStatus(Request request, Uni<T> check) {
    if (!request.onlyReads() || !request.target().path().equals(SYSTEM_STATUS)) {
      return check;
    }
    return check
        .ifNoItem()
        .after(TIMEOUT_FOR_STATUS)
        .fail()
        .onFailure(Outages::isOutage)
        .recoverWithNull();
  }

  /**
   * A token stays valid for minutes, so the account decides whether the person has since been
   * deleted, suspended or demoted.
   *
   * @param account null before a person's first request
   */
  private static Person person(
      UUID id, JsonWebToken token, SecurityIdentity identity, @Nullable Account account) {
    AccountStatus status = account == null ? AccountStatus.PENDING : account.status;
    if (status == AccountStatus.DELETED) {
      throw Grant.unauthorized("This account has been deleted.");
    }
    Predicate<Role> holds =
        role ->
            identity.hasRole(role.word())
                && status != AccountStatus.SUSPENDED
                && (account == null || !issuedBy(token, role.removedAt(account)));
    return new Person(
        id,
        token.getName(),
        token.getClaim("email"),
        identity.hasRole("player"),
        holds.test(Role.ORGANISER),
        holds.test(Role.ADMIN));
  }

  private static boolean issuedBy(JsonWebToken token, @Nullable Instant time) {
    return time != null && token.getIssuedAtTime() <= time.getEpochSecond();
  }
}
