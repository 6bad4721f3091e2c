package dev.undercroft.gateway.admin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.undercroft.cli.system.Http;
import dev.undercroft.gateway.ServicesDown;
import dev.undercroft.gateway.accounts.KeyView;
import dev.undercroft.gateway.keys.Grant;
import dev.undercroft.gateway.keys.KeyCache;
import dev.undercroft.gateway.keys.KeySecret;
import dev.undercroft.service.bodies.RecordBodies;
import dev.undercroft.service.identity.Caller;
import dev.undercroft.service.identity.GatewayHeaders;
import dev.undercroft.testing.ServiceUnderTest;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.vertx.VertxContextSupport;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Inject;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Calls the resource directly, since a token would need Keycloak. */
@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
@QuarkusTestResource(ServicesDown.class)
class AdminKeysTest {
  @Inject AdminKeysResource keys;
  @Inject KeyCache cache;

  @Test
  void aChangeKeepsWhatIsAbsentAndClearsWhatIsNull() {
    KeyView made =
        create("'label': ' mine ', 'timeoutSeconds': 60, 'concurrent': 9, 'practice': true");
    KeyView changed = change(made, "{'timeoutSeconds': null, 'practice': null, 'gamesPerDay': 5}");
    assertThat(changed)
        .extracting(
            KeyView::label,
            KeyView::timeoutSeconds,
            KeyView::concurrent,
            KeyView::practice,
            KeyView::gamesPerDay)
        .containsExactly("mine", null, 9, true, 5);
    assertThat(change(made, "{'label': null}").label()).isNull();
  }

  @Test
  void sessionsIsToldTheDefaultTrack() {
    KeyView key = create("'track': 'Plain'");
    assertThat(callerOf(key).track()).isEqualTo("plain");
    assertThat(change(key, "{'label': 'mine'}").track()).isEqualTo("plain");
    change(key, "{'track': null}");
    assertThat(callerOf(key).track()).isNull();
  }

  @Test
  void approvalAndRevocationHoldAtOnce() {
    KeyView key = create("'pending': true");
    Http bot = Http.at(ServiceUnderTest.http().base()).bearer(key.key());
    bot.get("/api/agent/quota").expect(403);
    change(key, "{'pending': false}");
    bot.get("/api/agent/quota").expect(200);
    await(() -> keys.revoke(key.keyId().toString()));
    bot.get("/api/agent/quota").expect(401);
    assertThatThrownBy(() -> change(key, "{'pending': false}")).hasMessageContaining("revoked");
  }

  @Test
  void onAPublicRouteAKeyInUsePaysInPlaceOfItsAddress() {
    KeyView key = create("'label': 'pupil'");
    Http visitor = Http.at(ServiceUnderTest.http().base());
    visitor.bearer(key.key()).get("/api/agent/quota").expect(200);
    List<String> payers = new CopyOnWriteArrayList<>();
    ServicesDown.answerWith(
        exchange -> {
          boolean preview = exchange.getRequestURI().getPath().equals("/api/maps/preview");
          if (preview) {
            payers.add(exchange.getRequestHeaders().getFirst(GatewayHeaders.PAYER));
          }
          exchange.sendResponseHeaders(preview ? 204 : 503, -1);
          exchange.close();
        });
    try {
      visitor.bearer(key.key()).get("/api/maps/preview").expect(204);
      visitor.bearer(KeySecret.generate()).get("/api/maps/preview").expect(204);
    } finally {
      ServicesDown.goDownAgain();
    }

    assertThat(payers).containsExactly("key:" + key.keyId(), "address:127.0.0.1");
  }

  @Test
  void aKeyPastedIntoALabelIsNotStored() {
    String secret = KeySecret.generate();
    assertThat(create("'label': 'was " + secret + "'").label()).isEqualTo("was cra_...");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'concurrent': -1     | concurrent: must be a whole number from 0 to 1000000000",
        "'timeoutSeconds': 0  | timeoutSeconds: must be a whole number from 1 to 604800",
        "'label': 7           | label: must be a string",
        "'track': 'easy'      | track: must be one of guided, plain, bare",
        "'pending': 'yes'     | pending: must be true or false"
      })
  void aFaultyFieldIsNamed(String field, String message) {
    assertThatThrownBy(() -> create(field)).hasMessage(message);
  }

  private KeyView create(String fields) {
    String json = "{'name': 'bot-" + UUID.randomUUID() + "', " + fields + "}";
    var asked = body(json, AdminKeysResource.NewKey.class);
    return await(() -> keys.create(asked));
  }

  private Caller callerOf(KeyView key) {
    Grant grant = await(() -> cache.lookUp(KeySecret.hash(key.key()))).orElseThrow();
    return Caller.fromHeader(grant.callerHeader());
  }

  private KeyView change(KeyView key, String json) {
    return await(() -> keys.change(key.keyId().toString(), body(json, KeySettings.class)));
  }

  private static <R extends Record> R body(String json, Class<R> type) {
    return RecordBodies.read(json.replace('\'', '"').getBytes(UTF_8), type);
  }

  private static <T> T await(Supplier<Uni<T>> call) {
    try {
      return VertxContextSupport.subscribeAndAwait(call);
    } catch (Throwable failure) {
      throw new IllegalStateException(failure.getMessage(), failure);
    }
  }
}
