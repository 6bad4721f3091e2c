package dev.undercroft.gateway.budgets;

import dev.undercroft.service.storage.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Reads what {@link DailyUse} has saved today. */
@Singleton
class UseReports {
  private static final int RANKS = 10;

  private static final String NAMED =
      """
      select u.*, case scope
        when 'KEY' then (select agent from key_details where id = u.owner::uuid)
        when 'ACCOUNT' then (select min(name) from agents where account_id = u.owner::uuid)
      end as agent
      """;

  @Schema(description = "What one key, account or address, or all guests, have spent today (UTC).")
  record BudgetUse(
      Scope scope,
      @Schema(description = "The key's or account's id, or the address.") String id,
      @Schema(description = "The key's agent, or one of the account's.") @Nullable String agent,
      double cpuSeconds,
      long storedBytes,
      @Schema(description = "Requests that a budget refused.") long refusals) {}

  private final Sql sql;

  UseReports(Sql sql) {
    this.sql = sql;
  }

  /** The account first, and then its keys. */
  Uni<List<BudgetUse>> ofAccount(UUID accountId) {
    return sql.list(
        UseReports::read,
        NAMED
            + """
            from daily_use u where day = $1 and (scope, owner) in (
              select 'ACCOUNT', $2::uuid::text
              union all select 'KEY', id::text from key_details where account_id = $2::uuid)
            order by scope, cpu_micros desc""",
        DailyUse.today(),
        accountId);
  }

  /** Those that lead in CPU time, in stored bytes or in refusals. */
  Uni<List<BudgetUse>> costliest() {
    return sql.list(
        UseReports::read,
        NAMED
            + """
            from (
              (select * from daily_use where day = $1 order by cpu_micros desc limit $2)
              union (select * from daily_use where day = $1 order by stored_bytes desc limit $2)
              union (select * from daily_use where day = $1 and refusals > 0
                     order by refusals desc limit $2)) u
            order by cpu_micros desc, stored_bytes desc""",
        DailyUse.today(),
        (long) RANKS);
  }

  private static BudgetUse read(Row row) {
    return new BudgetUse(
        Scope.valueOf(row.getString("scope")),
        row.getString("owner"),
        row.getString("agent"),
        row.getLong("cpu_micros") / 1e6,
        row.getLong("stored_bytes"),
        row.getLong("refusals"));
  }
}
