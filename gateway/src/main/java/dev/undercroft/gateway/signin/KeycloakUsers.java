package dev.undercroft.gateway.signin;

import dev.undercroft.service.background.Workers;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.errors.Ids;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.WebApplicationException;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;
import org.keycloak.OAuth2Constants;
import org.keycloak.admin.client.Keycloak;
import org.keycloak.admin.client.KeycloakBuilder;
import org.keycloak.admin.client.resource.RealmResource;
import org.keycloak.admin.client.resource.RoleScopeResource;
import org.keycloak.admin.client.resource.UserResource;
import org.keycloak.representations.idm.CredentialRepresentation;
import org.keycloak.representations.idm.RealmRepresentation;
import org.keycloak.representations.idm.RoleRepresentation;
import org.keycloak.representations.idm.UserRepresentation;

/** Keycloak's admin API, which is the only store of people's names, addresses and roles. */
@Singleton
public class KeycloakUsers {
  private static final String REALM = "undercroft";
  private static final int MAX_FOUND = 1000;
  private static final Duration TIMEOUT = Duration.ofSeconds(20);

  /** What Keycloak knows of a person. */
  public record Profile(
      String username, @Nullable String email, boolean admin, boolean organiser) {}

  private final Workers workers = new Workers("keycloak-admin", 2, 100);
  private final Vertx vertx;
  private final KeycloakBuilder settings;

  /** Never closed, since that waits for a call under way and would hold up the gateway's stop. */
  private @Nullable Keycloak client;

  KeycloakUsers(
      Vertx vertx,
      @ConfigProperty(name = "undercroft.keycloak-url") String url,
      @ConfigProperty(name = "undercroft.keycloak-gateway-secret") String secret) {
    this.vertx = vertx;
    this.settings =
        KeycloakBuilder.builder()
            .serverUrl(url)
            .realm(REALM)
            .grantType(OAuth2Constants.CLIENT_CREDENTIALS)
            .clientId("undercroft-gateway")
            .clientSecret(secret);
  }

  /** Deleted users are left out. */
  public Uni<Map<UUID, Profile>> profiles(Collection<UUID> ids) {
    return ask(
        realm -> {
          Set<UUID> admins = holders(realm, Role.ADMIN);
          Set<UUID> organisers = holders(realm, Role.ORGANISER);
          Map<UUID, Profile> profiles = new HashMap<>();
          for (UUID id : ids) {
            find(realm, id)
                .ifPresent(
                    user ->
                        profiles.put(
                            id,
                            new Profile(
                                user.getUsername(),
                                user.getEmail(),
                                admins.contains(id),
                                organisers.contains(id))));
          }
          return profiles;
        });
  }

  /** The users whose name or e-mail address contains the text. No text finds nobody. */
  public Uni<Set<UUID>> matching(String text) {
    if (text.isEmpty()) {
      return Uni.createFrom().item(Set.of());
    }
    return ask(realm -> idsOf(realm.users().search("*" + text + "*", 0, MAX_FOUND, true)));
  }

  public Uni<Void> setRole(UUID id, Role role, boolean granted) {
    return tell(
        realm -> {
          addIfMissing(realm, role);
          List<RoleRepresentation> changed =
              List.of(realm.roles().get(role.word()).toRepresentation());
          RoleScopeResource roles = user(realm, id).roles().realmLevel();
          if (granted) {
            roles.add(changed);
          } else {
            roles.remove(changed);
          }
        });
  }

  /**
   * Signs the person out everywhere, and ends a lockout. They must choose a new password at their
   * next sign-in.
   */
  public Uni<Void> setTemporaryPassword(UUID id, String password) {
    var credential = new CredentialRepresentation();
    credential.setType(CredentialRepresentation.PASSWORD);
    credential.setValue(password);
    credential.setTemporary(true);
    return tell(
        realm -> {
          user(realm, id).resetPassword(credential);
          user(realm, id).logout();
          realm.attackDetection().clearBruteForceForUser(id.toString());
        });
  }

  public Uni<Void> remove(UUID id) {
    return tell(realm -> find(realm, id).ifPresent(present -> user(realm, id).remove()));
  }

  /** With a mail server, the sign-in page offers to reset a forgotten password. */
  public Uni<Void> useMailServer(Map<String, String> server) {
    var change = new RealmRepresentation();
    change.setSmtpServer(server);
    change.setResetPasswordAllowed(!server.isEmpty());
    return tell(realm -> realm.update(change));
  }

  private static Set<UUID> holders(RealmResource realm, Role role) {
    return unlessNotFound(() -> idsOf(realm.roles().get(role.word()).getUserMembers(0, MAX_FOUND)))
        .orElse(Set.of());
  }

  /** The realm's file is imported only once, so an older realm lacks the roles added since. */
  private static void addIfMissing(RealmResource realm, Role role) {
    if (unlessNotFound(realm.roles().get(role.word())::toRepresentation).isEmpty()) {
      var missing = new RoleRepresentation();
      missing.setName(role.word());
      realm.roles().create(missing);
    }
  }

  private static Optional<UserRepresentation> find(RealmResource realm, UUID id) {
    return unlessNotFound(user(realm, id)::toRepresentation);
  }

  private static <T> Optional<T> unlessNotFound(Supplier<T> lookUp) {
    try {
      return Optional.of(lookUp.get());
    } catch (WebApplicationException refusal) {
      if (isNotFound(refusal)) {
        return Optional.empty();
      }
      throw refusal;
    }
  }

  private static UserResource user(RealmResource realm, UUID id) {
    return realm.users().get(id.toString());
  }

  private static Set<UUID> idsOf(List<UserRepresentation> users) {
    return users.stream()
        .map(UserRepresentation::getId)
        .filter(Ids::isId)
        .map(UUID::fromString)
        .collect(Collectors.toSet());
  }

  private Uni<Void> tell(Consumer<RealmResource> work) {
    return ask(realm -> {
          work.accept(realm);
          return true;
        })
        .replaceWithVoid();
  }

  /** The client blocks, so it runs on a worker; what follows is back on the caller's context. */
  private <T> Uni<T> ask(Function<RealmResource, T> work) {
    return Uni.createFrom()
        .deferred(
            () -> {
              Context context = vertx.getOrCreateContext();
              return workers
                  .call(() -> work.apply(realm()))
                  .ifNoItem()
                  .after(TIMEOUT)
                  .failWith(KeycloakUsers::unavailable)
                  .onFailure()
                  .transform(KeycloakUsers::refusal)
                  .emitOn(next -> context.runOnContext(unused -> next.run()));
            });
  }

  private synchronized RealmResource realm() {
    if (client == null) {
      client = settings.build();
    }
    return client.realm(REALM);
  }

  private static Throwable refusal(Throwable failure) {
    if (isNotFound(failure)) {
      return Ids.noSuch("person in Keycloak");
    }
    return failure instanceof WebApplicationException || failure instanceof ProcessingException
        ? unavailable()
        : failure;
  }

  private static boolean isNotFound(Throwable failure) {
    return failure instanceof WebApplicationException refusal
        && refusal.getResponse().getStatus() == 404;
  }

  static ApiError unavailable() {
    return ApiError.unavailable("The sign-in server is not answering. Try again shortly.");
  }
}
