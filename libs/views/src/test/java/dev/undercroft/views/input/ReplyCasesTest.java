package dev.undercroft.views.input;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Track;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.views.scene.Drawn;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Replies in the forms that models use. The cases and their readings are model-labelled. */
class ReplyCasesTest {
  /**
   * A reply and its reading.
   *
   * @param expect the ids that it plays, or "miss"
   * @param clear if not, a miss is right too
   * @param unread a clear reply that the rules do not cover, and that is a miss
   */
  record Case(
      String kind, String text, String expect, boolean clear, boolean unread, String level) {
    boolean mustPlay() {
      return clear && !unread;
    }
  }

  static List<Case> cases() throws IOException {
    return new ObjectMapper()
        .readerFor(Case.class)
        .<Case>readValues(resource("cases.jsonl"))
        .readAll();
  }

  static Game level(String name) throws IOException {
    var source = new DungeonSource(Drawn.DEPTHS.ref(), "1", resource(name + ".txt"), 1);
    return Game.start(Drawn.DEPTHS, Dungeons.make(Drawn.DEPTHS, source));
  }

  private static String resource(String name) throws IOException {
    try (InputStream file = ReplyCasesTest.class.getResourceAsStream("/replies/" + name)) {
      return new String(file.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  @Test
  void noReplyPlaysAWrongMoveAndNineInTenClearOnesAreRead() throws IOException {
    List<String> faults = new ArrayList<>();
    for (Case reply : cases()) {
      Played played = Inputs.play(level(reply.level()), new Input.ByReply(reply.text()));
      if (played.miss() == null ? !reply.expect().equals(played.choice()) : reply.mustPlay()) {
        String result = played.miss() == null ? "WRONG " + played.choice() : played.miss().reason();
        faults.add(reply.text().replace("\n", "\\n") + " -> " + result + "\n");
      }
    }
    assertThat(cases().stream().filter(Case::unread).count())
        .isLessThan(cases().stream().filter(Case::clear).count() / 10);
    assertThat(faults).isEmpty();
  }

  @Test
  void onTheOtherTracksAReplyPlaysTheSameOrWhatTheTrackHasInItsPlace() throws IOException {
    for (Case reply : cases()) {
      Input input = new Input.ByReply(reply.text());
      Played bare = Inputs.play(level(reply.level()), Track.BARE, input);
      Played plain = Inputs.play(level(reply.level()), Track.PLAIN, input);
      assertThat(bare.macro()).as(reply.text()).isFalse();
      if (reply.mustPlay()
          && reply.expect().startsWith("move:")
          && !reply.text().contains("push")) {
        assertThat(bare.choice()).as(reply.text()).isEqualTo(reply.expect());
      }
      if (plain.miss() == null) {
        assertThat(plain.choice().replaceFirst("fight:\\d+", "fight"))
            .as(reply.text())
            .isEqualTo(reply.expect());
        assertThat(plain.choice())
            .as(reply.text())
            .isNotIn("fight", "portal")
            .doesNotStartWith("take:");
      }
    }
  }
}
