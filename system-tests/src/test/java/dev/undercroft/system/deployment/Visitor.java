package dev.undercroft.system.deployment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.cli.harness.Realm;
import dev.undercroft.cli.home.Secrets;
import dev.undercroft.cli.system.Answer;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Goes through Keycloak's pages over HTTPS. Every address that it is sent to must be the arena's
 * public one, and every cookie must be marked Secure.
 */
final class Visitor {
  private static final String OIDC = "/auth/realms/undercroft/protocol/openid-connect";
  private static final Pattern HIDDEN_FIELD =
      Pattern.compile("type=\"hidden\" name=\"([^\"]+)\" value=\"([^\"]*)\"");

  private final String publicUrl;
  private final HttpClient client;
  private final Map<String, String> cookies = new HashMap<>();
  private final String verifier = Secrets.random();

  Visitor(String publicUrl, TestCertificate tls) {
    this.publicUrl = publicUrl;
    this.client =
        HttpClient.newBuilder()
            .sslContext(tls.context())
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
  }

  Answer signInPage() {
    return open(OIDC + "/auth?" + Realm.authorization(publicUrl, verifier));
  }

  Answer follow(Answer page, String partOfLink) {
    return open(find(page, "href=\"([^\"]*" + Pattern.quote(partOfLink) + "[^\"]*)\""));
  }

  /** The page that a link leads to, through any redirects. */
  Answer open(String link) {
    Answer answer = send(to(link));
    return answer.status() == 302 ? open(answer.header("Location")) : answer.expect(200);
  }

  /** Sends the page's form with its hidden fields and the given ones. */
  Answer submit(Answer page, Map<String, String> fields) {
    Map<String, String> all = new HashMap<>(fields);
    HIDDEN_FIELD
        .matcher(page.text())
        .results()
        .forEach(field -> all.put(field.group(1), field.group(2)));
    return post(find(page, "action=\"([^\"]+)\""), Realm.form(all));
  }

  /** The access token for the redirect that ends a sign-in. */
  String tokenFrom(Answer redirect) {
    String back = redirect.expect(302).header("Location");
    assertThat(back).startsWith(publicUrl + "/account?");
    return post(publicUrl + OIDC + "/token", Realm.codeExchange(publicUrl, verifier, back))
        .expect(200)
        .json()
        .path("access_token")
        .asText();
  }

  /** A call to the API, as the arena's own pages make it. */
  Answer call(String token, String method, String path, String body) {
    return send(
        to(publicUrl + path)
            .header("Authorization", "Bearer " + token)
            .header("Origin", publicUrl)
            .method(method, BodyPublishers.ofString(body)));
  }

  private Answer post(String url, String form) {
    return send(
        to(url)
            .header("Content-Type", "application/x-www-form-urlencoded")
            .POST(BodyPublishers.ofString(form, UTF_8)));
  }

  private HttpRequest.Builder to(String link) {
    URI url = URI.create(publicUrl + "/").resolve(link);
    assertThat(url.toString()).startsWith(publicUrl + "/");
    return HttpRequest.newBuilder(url).timeout(Duration.ofMinutes(1));
  }

  private Answer send(HttpRequest.Builder request) {
    if (!cookies.isEmpty()) {
      request.header("Cookie", String.join("; ", cookies.values()));
    }
    var answer = new Answer(client.sendAsync(request.build(), BodyHandlers.ofByteArray()).join());
    for (String cookie : answer.headers("Set-Cookie")) {
      String name = cookie.substring(0, cookie.indexOf('='));
      if (cookie.contains("Max-Age=0")) {
        cookies.remove(name);
      } else {
        assertThat(cookie).containsPattern("; ?Secure");
        cookies.put(name, cookie.substring(0, cookie.indexOf(';')));
      }
    }
    return answer;
  }

  private static String find(Answer page, String pattern) {
    return Pattern.compile(pattern)
        .matcher(page.text())
        .results()
        .findFirst()
        .orElseThrow(() -> new AssertionError("no " + pattern + " in " + page.text()))
        .group(1)
        .replace("&amp;", "&");
  }
}
