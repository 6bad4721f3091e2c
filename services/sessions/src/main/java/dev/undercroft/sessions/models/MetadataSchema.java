package dev.undercroft.sessions.models;

import dev.undercroft.sessions.exams.TrialFamily;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Describes the JSON of {@code Guide.metadata}, for the API document. */
@Schema(name = "Metadata", additionalProperties = Schema.True.class)
record MetadataSchema(
    String ruleset,
    @Schema(enumeration = {"guided", "plain", "bare"}) String track,
    String goal,
    List<String> rules,
    List<Map<String, Object>> actions,
    Map<String, String> keys,
    Map<String, String> glyphs,
    Map<String, Integer> limits,
    @Schema(description = "The teaching levels.") List<Map<String, Object>> levels,
    @Schema(description = "In the ruleset `trials`.", required = false) List<TrialFamily> families,
    @Schema(description = "All of this as text for a prompt.") String guide) {}
