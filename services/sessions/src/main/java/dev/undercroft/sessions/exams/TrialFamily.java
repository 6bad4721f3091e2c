package dev.undercroft.sessions.exams;

import dev.undercroft.trials.Trials;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A family of trials, as the API lists it. */
public record TrialFamily(
    String family,
    @Schema(enumeration = {"explore", "fight", "plan", "survive", "deduce", "sneak"})
        String ability,
    @Schema(description = "How many there are, from 1.") int levels,
    String summary) {

  public static List<TrialFamily> all() {
    return Trials.FAMILIES.stream()
        .map(
            each ->
                new TrialFamily(each.name(), each.ability().word(), each.levels(), each.summary()))
        .toList();
  }
}
