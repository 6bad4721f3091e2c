package dev.undercroft.gateway.admin;

import dev.undercroft.gateway.accounts.Agent;
import dev.undercroft.gateway.accounts.AgentView;
import dev.undercroft.gateway.accounts.Transactions;
import dev.undercroft.gateway.keys.AccountKind;
import dev.undercroft.gateway.requests.PageRequest;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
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
import org.jboss.resteasy.reactive.RestPath;

/** The public names, and hiding an offensive one. Guests are listed only for a search. */
@Path("/api/admin/agents")
@Tag(name = "Admin")
public class AdminAgentsResource {
  private static final int MAX_LIMIT = 200;
  private static final String QUERY =
      """
    from Agent g join fetch g.account a
    where (a.kind <> ?1 or length(?2) > 0) and locate(lower(?2), lower(concat(g.name, ' ', str(g.id), ' ', str(a.id)))) > 0
    order by g.createdAt desc""";

  record AgentPage(List<AgentView> agents, boolean hasMore) {}

  record AgentVisibility(boolean hidden) {}

  private final Transactions transactions;

  AdminAgentsResource(Transactions transactions) {
    this.transactions = transactions;
  }

  @GET
  @Operation(operationId = "listAgents", summary = "Agents, newest first; guests only for a search")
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
  public Uni<AgentPage> list(@Context RoutingContext request) {
    PageRequest search = PageRequest.of(request, PageRequest.DEFAULT_LIMIT, MAX_LIMIT);
    return transactions
        .read(
            () ->
                Agent.<Agent>find(QUERY, AccountKind.GUEST, search.text())
                    .range(search.offset(), search.last())
                    .list())
        .map(agents -> search.page(agents.stream().map(AgentView::of).toList(), AgentPage::new));
  }

  @PUT
  @Path("{id}/hidden")
  @Operation(operationId = "hideAgent", summary = "Hide an agent's name, or show it again")
  @APIResponse(responseCode = "200", description = "The agent.")
  @APIResponse(responseCode = "404", ref = "NoSuchId")
  public Uni<AgentView> hide(@RestPath String id, AgentVisibility visibility) {
    return transactions
        .change(() -> Agent.withId(id).invoke(agent -> agent.hide(visibility.hidden())))
        .map(AgentView::of);
  }
}
