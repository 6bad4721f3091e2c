package dev.undercroft.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Direction;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReviewJsonTest {
  private static final Action DRINK = new Action.Use("health-potion");
  private static final Review REVIEW =
      new Review(
          Review.VERSION,
          Review.Verdict.SLOW_CAUSE,
          "Died.",
          List.of(new Review.Danger(0, 0), new Review.Danger(40, 0.25)),
          List.of(
              new Mistake(
                  41,
                  43,
                  2,
                  7,
                  new Action.Attack(Direction.EAST),
                  DRINK,
                  new Mistake.Survival(0.12, 0.91),
                  "Attacked.",
                  List.of(DRINK, Action.WAIT))),
          List.of(new Cause("starving", 10, 44, true, "Starved.")));

  @Test
  void aReviewIsReadAsItWasWritten() throws IOException {
    JsonNode json = new ObjectMapper().readTree(ReviewJson.write(REVIEW).toString());
    assertThat(ReviewJson.read(json)).isEqualTo(REVIEW);
  }

  @Test
  void scriptsFindTheFieldsByTheirNames() {
    JsonNode json = ReviewJson.write(REVIEW);
    assertThat(json.at("/causes/0/cause").asText()).isEqualTo("starving");
    assertThat(json.at("/mistakes/0/turn").asInt()).isEqualTo(41);
    assertThat(json.at("/mistakes/0/played/action").asText()).isEqualTo("attack");
    assertThat(json.at("/mistakes/0/better/itemType").asText()).isEqualTo("health-potion");
    assertThat(json.at("/mistakes/0/survival")).hasToString("{\"played\":0.12,\"better\":0.91}");
  }

  @Test
  void aMissingFieldIsNamed() {
    assertThatThrownBy(() -> ReviewJson.read(ReviewJson.write(REVIEW).without("danger")))
        .isInstanceOf(BadInput.class)
        .hasMessage("a review's danger must be a list");
  }
}
