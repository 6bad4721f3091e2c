package dev.undercroft.gateway.audit;

import dev.undercroft.gateway.requests.PageRequest;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The audit log, for admins. */
@Path("/api/admin/audit")
@Tag(name = "Admin")
public class AuditResource {
  private static final int MAX_LIMIT = 1000;

  record AuditPage(List<AuditEntry> entries, boolean hasMore) {}

  private final AuditLog log;

  AuditResource(AuditLog log) {
    this.log = log;
  }

  @GET
  @Operation(
      operationId = "listAudit",
      summary = "Every change that an admin asked for, newest first")
  @APIResponse(responseCode = "200", description = "One page.")
  @Parameter(name = "q", ref = "SearchText")
  @Parameter(
      name = "limit",
      in = ParameterIn.QUERY,
      schema =
          @Schema(
              type = SchemaType.INTEGER,
              minimum = "1",
              maximum = "" + MAX_LIMIT,
              defaultValue = "" + PageRequest.DEFAULT_LIMIT))
  @Parameter(name = "offset", ref = "Offset")
  public Uni<AuditPage> list(@Context RoutingContext request) {
    PageRequest page = PageRequest.of(request, PageRequest.DEFAULT_LIMIT, MAX_LIMIT);
    return log.find(page).map(entries -> page.page(entries, AuditPage::new));
  }
}
