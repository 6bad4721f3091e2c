package dev.undercroft.system.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.cli.bench.bare.BarePath;
import dev.undercroft.cli.parts.Database;
import dev.undercroft.cli.system.Http;
import dev.undercroft.system.Arena;
import dev.undercroft.system.Together;
import java.io.IOException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The baseline of {@code bench turns} is fair only while it too commits before it answers. */
@Tag("arena")
class BarePathTest {
  private static final int ANSWER_BYTES = 3000;

  @Test
  void everyAnsweredBodyIsInTheDatabase() throws IOException {
    Arena arena = Arena.shared();
    String stored = "select convert_from(body, 'UTF8') as body from bare.turn where game = ?";
    try (var bare = new BarePath(arena, ANSWER_BYTES)) {
      Together.run(
          8,
          bot -> {
            String game = "/game-" + bot;
            assertThat(Http.at(bare.url()).post(game, "move " + bot).expect(200).bytes())
                .hasSize(ANSWER_BYTES);
            return assertThat(arena.sql(Database.SUPERUSER, stored, game))
                .map(row -> row.get("body"))
                .containsExactly("move " + bot);
          });
    }
  }
}
