package dev.undercroft.gateway.budgets;

import dev.undercroft.gateway.budgets.Disk.DiskUse;
import dev.undercroft.gateway.budgets.UseReports.BudgetUse;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The arena's budgets, and who spends them. */
@Path("/api/admin/budgets")
@Tag(name = "Admin")
public class AdminBudgetsResource {
  record ArenaBudgets(List<BudgetSizes> budgets, DiskUse disk, List<BudgetUse> costliest) {}

  private final List<BudgetSizes> sizes;
  private final UseReports reports;
  private final Disk disk;

  AdminBudgetsResource(BudgetSettings settings, UseReports reports, Disk disk) {
    this.sizes = Stream.of(Scope.values()).map(settings::of).toList();
    this.reports = reports;
    this.disk = disk;
  }

  @GET
  @Operation(
      operationId = "getArenaBudgets",
      summary = "The budgets, the disk's use and today's costliest callers")
  @APIResponse(responseCode = "200", description = "The figures, which lag by a few seconds.")
  public Uni<ArenaBudgets> show() {
    return Uni.combine()
        .all()
        .unis(disk.measure(), reports.costliest())
        .with((use, costliest) -> new ArenaBudgets(sizes, use, costliest));
  }
}
