package dev.undercroft.review.causes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.undercroft.review.Cause;
import dev.undercroft.review.causes.RecurringCause.Example;
import dev.undercroft.review.causes.RecurringCause.Reviewed;
import java.util.List;
import org.junit.jupiter.api.Test;

class RecurringCauseTest {
  @Test
  void theCostliestCauseComesFirstWithItsCostliestGames() {
    Cause gear = new Cause("gear-unworn", 5, 50, false, "gear");
    Cause hungry = new Cause("starving", 7, 30, false, "hungry");
    Cause starved = new Cause("starving", 9, 99, true, "starved");

    List<RecurringCause> causes =
        RecurringCause.among(
            List.of(
                new Reviewed("a", 90, List.of(gear, hungry)),
                new Reviewed("b", 70, List.of(gear, starved)),
                new Reviewed("c", 10, List.of(gear, starved)),
                new Reviewed("d", 50, List.of(gear, hungry)),
                new Reviewed("e", 20, List.of(gear)),
                new Reviewed("f", 100, List.of())));

    assertThat(causes)
        .extracting(
            RecurringCause::title,
            RecurringCause::games,
            RecurringCause::losses,
            RecurringCause::pointsLost)
        .containsExactly(
            tuple("Starving", 4, 2, 20.0), tuple("Better gear left unworn", 5, 0, 0.0));
    assertThat(causes.get(0).examples())
        .containsExactly(
            new Example("c", 9, true, "starved"),
            new Example("b", 9, true, "starved"),
            new Example("a", 7, false, "hungry"));
  }
}
