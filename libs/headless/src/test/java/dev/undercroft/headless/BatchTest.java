package dev.undercroft.headless;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Seeds;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BatchTest {
  private static final int SIZE = 40;

  private ByteBuffer shared = ByteBuffer.allocate(0);

  private static ObjectNode options(String json) throws IOException {
    return (ObjectNode) new ObjectMapper().readTree(json.replace('\'', '"'));
  }

  private Batch open(JsonNode options) {
    Request request = new Request(options);
    return new Batch(
        request,
        request.ruleset(Rulesets.builtIn()),
        ended -> {},
        (name, bytes) -> shared = ByteBuffer.allocateDirect(bytes));
  }

  /** Random commands. A slot's seeds count up, but for every third, which was not announced. */
  private String play(ObjectNode options) throws IOException {
    Random dice = new Random(1);
    long[] seeds = new long[SIZE];
    StringBuilder answers = new StringBuilder();
    try (Batch batch = open(options.put("size", SIZE))) {
      int actions = batch.layout().path("actions").size();
      for (int step = 0; step < 25; step++) {
        ByteBuffer request = ByteBuffer.allocate(17 * SIZE).order(ByteOrder.LITTLE_ENDIAN);
        request.position(SIZE);
        for (int slot = 0; slot < SIZE; slot++) {
          boolean reset = step == 0 || dice.nextInt(12) == 0;
          int action = dice.nextBoolean() ? dice.nextInt(8) : actions - 1 - dice.nextInt(4);
          request.put(slot, (byte) (reset ? Batch.RESET : action));
          if (reset) {
            seeds[slot] += step % 3 == 0 ? 1000 + slot : 1;
            request.putLong(seeds[slot]);
            if (options.has("ahead")) {
              request.putLong(seeds[slot] + 1);
            }
          }
        }
        byte[] answer = batch.step(request.flip());
        byte[] whole =
            ByteBuffer.allocate(shared.capacity() + answer.length)
                .put(shared.duplicate())
                .put(answer)
                .array();
        answers.append(Arrays.hashCode(whole)).append(' ');
      }
    }
    return Seeds.hash(answers.toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'ruleset':'classic','maxSteps':9,'endings':true}",
        "{'ruleset':'depths','macros':true}",
        "{'ruleset':'depths','observation':'text'}",
        "{'ruleset':'depths','observation':'pixels','radius':2}"
      })
  void threadsSharedMemoryAndDungeonsMadeAheadChangeNoAnswer(String json) throws IOException {
    String plain = play(options(json).put("threads", 1));
    assertThat(play(options(json).put("threads", 5).put("ahead", true).put("shared", "frame")))
        .isEqualTo(plain);
    assertThat(shared.capacity()).isPositive();
  }

  @Test
  void eachResetOfATrialNamesItsLevel() throws IOException {
    try (Batch batch = open(options("{'trial':'levers','observation':'text'}"))) {
      byte[] reset = {(byte) Batch.RESET, 7, 0, 0, 0, 0, 0, 0, 0, 3};
      assertThat(new String(batch.step(ByteBuffer.wrap(reset)), UTF_8)).contains("level 3");
      reset[9] = 13;
      assertThatThrownBy(() -> batch.step(ByteBuffer.wrap(reset))).hasMessageContaining("1 to 12");
    }
  }

  @Test
  void aFailureOnAnyThreadIsTheCallers() {
    try (Crew crew = new Crew(100, 4, 1)) {
      assertThatThrownBy(
              () -> crew.forEachSlot((thread, slot) -> assertThat(slot).isNotEqualTo(99)))
          .isInstanceOf(AssertionError.class);
      int[] visits = new int[100];
      crew.forEachSlot((thread, slot) -> visits[slot]++);
      assertThat(visits).containsOnly(1);
    }
  }
}
