package dev.undercroft.sessions.turnlog;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.undercroft.engine.Seeds;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.identity.GatewayHeaders;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Recognises the retry of a request within one game.
 *
 * @param key a hash of the idempotency key
 * @param hash a hash of the route and the body
 */
public record RequestId(long key, long hash) {

  public static RequestId of(
      @Nullable String idempotencyKey, String route, byte @Nullable [] body) {
    if (idempotencyKey == null) {
      return new RequestId(unique().key(), digest(route, body));
    }
    return new RequestId(digest(idempotencyKey, null), digest(route, body));
  }

  /** For a record that no request can repeat. */
  public static RequestId unique() {
    return new RequestId(ThreadLocalRandom.current().nextLong(), 0);
  }

  /** Refuses a key that comes back with another request than the first time. */
  public void requireSameAs(long firstHash) {
    if (hash != firstHash) {
      throw ApiError.invalid(
          GatewayHeaders.IDEMPOTENCY_KEY, "was already used for a different request");
    }
  }

  private static long digest(String text, byte @Nullable [] more) {
    MessageDigest sha = Seeds.sha256();
    sha.update(text.getBytes(UTF_8));
    if (more != null) {
      sha.update(more);
    }
    return ByteBuffer.wrap(sha.digest()).getLong();
  }
}
