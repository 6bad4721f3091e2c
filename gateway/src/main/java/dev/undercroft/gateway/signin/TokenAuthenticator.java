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
import java.util.regex.Pattern;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jspecify.annotations.Nullable;

/** Checks Keycloak's access tokens: signature, issuer, audience and expiry. */
@Singleton
public class TokenAuthenticator {
  private static final Duration TIMEOUT = Duration.ofSeconds(20);
  private static final Pattern SIGNED_TOKEN = Pattern.compile("[\\w-]++\\.[\\w-]++\\.[\\w-]++");

  private final TenantIdentityProvider identities;
  private final Entities entities;
  private final Vertx vertx;

  TokenAuthenticator(TenantIdentityProvider identities, Entities entities, Vertx vertx) {
    this.identities = identities;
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
    return Uni.createFrom()
        .deferred(() -> identities.authenticate(new AccessTokenCredential(token)))
        .ifNoItem()
        .after(TIMEOUT)
        .fail()
        .emitOn(next -> context.runOnContext(unused -> next.run()))
        .onFailure()
        .transform(TokenAuthenticator::refusal)
        .chain(this::withAccountState);
  }

  private static ApiError refusal(Throwable failure) {
    return Outages.isOutage(failure)
        ? KeycloakUsers.unavailable()
        : Grant.unauthorized("This token has expired or is not for this arena. Sign in again.");
  }

  private Uni<Person> withAccountState(SecurityIdentity identity) {
    var token = (JsonWebToken) identity.getPrincipal();
    UUID id = UUID.fromString(token.getSubject());
    return entities
        .read(() -> Account.<Account>findById(id))
        .map(account -> person(id, token, identity, account));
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
    Instant demotedAt = account == null ? null : account.demotedAt;
    boolean demoted = demotedAt != null && token.getIssuedAtTime() <= demotedAt.getEpochSecond();
    boolean admin = identity.hasRole("admin") && !demoted && status != AccountStatus.SUSPENDED;
    return new Person(
        id, token.getName(), token.getClaim("email"), identity.hasRole("player"), admin);
  }
}
