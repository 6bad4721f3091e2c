package dev.undercroft.cli.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.home.Secrets;
import dev.undercroft.cli.stack.RunningStack;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.cli.system.Http;
import java.net.URLEncoder;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** An arena's Keycloak: its administration, and its sign-in as a browser goes through it. */
public final class Realm {
  private static final String OIDC = "/auth/realms/undercroft/protocol/openid-connect";
  private static final String ADMINISTRATION = "/auth/admin/realms/undercroft";
  private static final String FORM = "application/x-www-form-urlencoded";
  private static final Pattern FORM_ACTION = Pattern.compile("action=\"https?://[^/]+([^\"]+)\"");

  /** By Keycloak's address. Each sign-in hashes a password, so its token is used for a while. */
  private static final Map<String, Administrator> ADMINISTRATORS = new HashMap<>();

  private record Administrator(Http http, Instant until) {}

  private final RunningStack arena;

  public Realm(RunningStack arena) {
    this.arena = arena;
  }

  /** Gives the new user's id. */
  public String addUser(String username, String email, String password) {
    return create(
        "/users",
        Map.of(
            "username",
            username,
            "email",
            email,
            "enabled",
            true,
            "credentials",
            List.of(Map.of("type", "password", "value", password))));
  }

  public boolean hasUser(String id) {
    return administrator().get(ADMINISTRATION + "/users/" + id).status() == 200;
  }

  /** Whether wrong passwords have locked the user out for now. */
  public boolean isLockedOut(String id) {
    return read("/attack-detection/brute-force/users/" + id).path("disabled").asBoolean();
  }

  /** An access token by authorization code with PKCE, through the gateway. */
  public String signIn(String username, String password) {
    String verifier = Secrets.random();
    Answer page =
        arena.http().get(OIDC + "/auth?" + authorization(arena.url(), verifier)).expect(200);
    String action =
        FORM_ACTION
            .matcher(page.text())
            .results()
            .findFirst()
            .orElseThrow()
            .group(1)
            .replace("&amp;", "&");
    String cookies =
        page.headers("Set-Cookie").stream()
            .map(cookie -> cookie.substring(0, cookie.indexOf(';')))
            .collect(Collectors.joining("; "));
    Answer back =
        forms()
            .header("Cookie", cookies)
            .post(action, form(Map.of("username", username, "password", password)))
            .expect(302);
    return token(forms(), OIDC, codeExchange(arena.url(), verifier, back.header("Location")));
  }

  /** The query with which the web app starts a sign-in. */
  public static String authorization(String publicUrl, String verifier) {
    return webClient(publicUrl)
        + "&response_type=code&scope=openid&code_challenge_method=S256&code_challenge="
        + challenge(verifier);
  }

  /** The form that gets tokens for the code in the address where a sign-in ended. */
  public static String codeExchange(String publicUrl, String verifier, String endedAt) {
    return webClient(publicUrl)
        + "&grant_type=authorization_code&code="
        + endedAt.replaceFirst(".*[?&]code=([^&]+).*", "$1")
        + "&code_verifier="
        + verifier;
  }

  /** A token that Keycloak has really signed, with the admin role, from a client made for it. */
  public String adminToken(String audience, int secondsToLive) {
    String name = "client-" + UUID.randomUUID();
    String secret = Secrets.random();
    Map<String, Object> mapper =
        Map.of(
            "name",
            "audience",
            "protocol",
            "openid-connect",
            "protocolMapper",
            "oidc-audience-mapper",
            "config",
            Map.of("included.custom.audience", audience, "access.token.claim", "true"));
    String id =
        create(
            "/clients",
            Map.of(
                "clientId",
                name,
                "secret",
                secret,
                "serviceAccountsEnabled",
                true,
                "protocolMappers",
                List.of(mapper),
                "attributes",
                Map.of("access.token.lifespan", Integer.toString(secondsToLive))));
    String user = read("/clients/" + id + "/service-account-user").path("id").asText();
    administrator()
        .post(
            ADMINISTRATION + "/users/" + user + "/role-mappings/realm",
            List.of(read("/roles/admin")))
        .expect(204);
    String token =
        token(
            forms(),
            OIDC,
            "grant_type=client_credentials&client_id=" + name + "&client_secret=" + secret);
    administrator().delete(ADMINISTRATION + "/clients/" + id).expect(204);
    return token;
  }

  private JsonNode read(String path) {
    return administrator().get(ADMINISTRATION + path).expect(200).json();
  }

  private String create(String path, Object thing) {
    return administrator()
        .post(ADMINISTRATION + path, thing)
        .expect(201)
        .header("Location")
        .replaceFirst(".*/", "");
  }

  private Http administrator() {
    String address = arena.url("keycloak");
    synchronized (ADMINISTRATORS) {
      Administrator known = ADMINISTRATORS.get(address);
      if (known == null || Instant.now().isAfter(known.until())) {
        known = new Administrator(signInToMaster(Http.at(address)), Instant.now().plusSeconds(30));
        ADMINISTRATORS.put(address, known);
      }
      return known.http();
    }
  }

  private Http signInToMaster(Http keycloak) {
    String credentials =
        "grant_type=password&client_id=admin-cli&username=admin&password="
            + arena.home().secrets().get(Secrets.KEYCLOAK_MASTER);
    return keycloak.bearer(
        token(
            keycloak.header("Content-Type", FORM),
            "/auth/realms/master/protocol/openid-connect",
            credentials));
  }

  private Http forms() {
    return arena.http().header("Content-Type", FORM);
  }

  private static String token(Http http, String endpoints, String form) {
    return http.post(endpoints + "/token", form).expect(200).json().path("access_token").asText();
  }

  private static String webClient(String publicUrl) {
    return form(Map.of("client_id", "undercroft-web", "redirect_uri", publicUrl + "/account"));
  }

  public static String form(Map<String, String> fields) {
    return fields.entrySet().stream()
        .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
        .collect(Collectors.joining("&"));
  }

  private static String challenge(String verifier) {
    try {
      return Base64.getUrlEncoder()
          .withoutPadding()
          .encodeToString(MessageDigest.getInstance("SHA-256").digest(verifier.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError(e);
    }
  }
}
