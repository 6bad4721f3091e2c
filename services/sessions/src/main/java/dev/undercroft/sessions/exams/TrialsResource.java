package dev.undercroft.sessions.exams;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The trials on offer. It needs no key. */
@Path("/api/trials")
@Tag(name = "Trials")
public class TrialsResource {
  record TrialCatalogue(List<TrialFamily> families, DailyTrial daily) {}

  @GET
  @Operation(
      operationId = "listTrials",
      summary = "The families of trials, and the trial of the day")
  @APIResponse(responseCode = "200", description = "Any of them can be the `trial` of a new game.")
  public TrialCatalogue list() {
    return new TrialCatalogue(TrialFamily.all(), DailyTrial.of(LocalDate.now(ZoneOffset.UTC)));
  }
}
