package dev.undercroft.gateway.budgets;

import dev.undercroft.gateway.budgets.UseReports.BudgetUse;
import dev.undercroft.gateway.signin.Person;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** A person's budgets. */
@Path("/api/account/budgets")
@Tag(name = "Account")
public class OwnBudgetsResource {
  record AccountBudgets(List<BudgetSizes> budgets, List<BudgetUse> today) {}

  private final List<BudgetSizes> sizes;
  private final UseReports reports;

  OwnBudgetsResource(BudgetSettings settings, UseReports reports) {
    this.sizes = Stream.of(Scope.ACCOUNT, Scope.KEY).map(settings::of).toList();
    this.reports = reports;
  }

  @GET
  @Operation(
      operationId = "getAccountBudgets",
      summary = "The budgets of the account and of each key, and their use today")
  @APIResponse(responseCode = "200", description = "The figures, which lag by a few seconds.")
  public Uni<AccountBudgets> show(@Context RoutingContext request) {
    return reports.ofAccount(Person.of(request).id()).map(use -> new AccountBudgets(sizes, use));
  }
}
