package dev.undercroft.gateway.audit;

import dev.undercroft.gateway.requests.Search;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.Map;

/** The audit log, for admins. */
@Path("/api/admin/audit")
public class AuditResource {
  private final AuditLog log;

  AuditResource(AuditLog log) {
    this.log = log;
  }

  @GET
  public Uni<Map<String, Object>> list(RoutingContext request) {
    Search search = Search.of(request, 50, 1000);
    return log.find(search).map(entries -> search.page("entries", entries));
  }
}
