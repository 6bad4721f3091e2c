package dev.undercroft.sessions.models;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Describes the JSON of an {@code Affordance}, for the API document. */
@Schema(name = "Affordance")
@JsonInclude(JsonInclude.Include.NON_NULL)
record AffordanceSchema(
    @Schema(
            description =
                "The same choice has the same id on every turn, such as `explore` or `attack:east`.")
        String id,
    String label,
    @Schema(description = "Whether it may play many turns.") boolean macro,
    @Schema(description = "The one action of a choice that is no macro.")
        @Nullable Map<String, Object> action,
    @Schema(description = "The tile that it is about.") @Nullable List<Integer> target) {}
