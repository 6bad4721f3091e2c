package dev.undercroft.sessions.dungeons;

import dev.undercroft.engine.Seeds;
import dev.undercroft.service.storage.Sql;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Seeds of 256 bits. With {@code UNDERCROFT_SEED_SUPPLY}, which is for tests, a fixed sequence. */
@Singleton
public class SecretSeeds {
  private static final int BYTES = 32;
  private static final SecureRandom RANDOM = new SecureRandom();

  private final Optional<String> supply;
  private final Sql sql;

  SecretSeeds(@ConfigProperty(name = "undercroft.seed-supply") Optional<String> supply, Sql sql) {
    this.supply = supply;
    this.sql = sql;
  }

  public Uni<String> next() {
    if (supply.isPresent()) {
      return sql.first(row -> row.getLong(0), "select nextval('seed_supply')")
          .map(number -> Seeds.hash(supply.get() + "/" + number.orElseThrow()));
    }
    return Uni.createFrom().item(random());
  }

  public static String random() {
    byte[] seed = new byte[BYTES];
    RANDOM.nextBytes(seed);
    return HexFormat.of().formatHex(seed);
  }
}
