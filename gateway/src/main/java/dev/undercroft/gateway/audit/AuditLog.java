package dev.undercroft.gateway.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.undercroft.gateway.keys.KeySecret;
import dev.undercroft.gateway.requests.Search;
import dev.undercroft.gateway.requests.Visit;
import dev.undercroft.gateway.signin.People;
import dev.undercroft.gateway.signin.Person;
import dev.undercroft.service.background.Scheduler;
import dev.undercroft.service.errors.Ids;
import dev.undercroft.service.errors.Outages;
import dev.undercroft.service.storage.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Entries are only ever added. A change that cannot be recorded is not made. */
@Singleton
public class AuditLog {
  private static final int MAX_TEXT = 2000;

  /**
   * One request of an admin's.
   *
   * @param subject the account, agent, key or game that its path names
   * @param subjectName what the subject is called today, where that is known
   * @param status that of its answer, or null if there was none
   */
  public record Entry(
      long id,
      Instant at,
      String admin,
      String method,
      String path,
      @Nullable UUID subject,
      @Nullable String subjectName,
      String body,
      @Nullable Integer status) {
    Entry about(People.@Nullable Profile person) {
      return person == null
          ? this
          : new Entry(id, at, admin, method, path, subject, person.username(), body, status);
    }
  }

  private final Sql sql;
  private final People people;

  AuditLog(Sql sql, People people) {
    this.sql = sql;
    this.people = people;
  }

  public Uni<Void> record(Person admin, Visit visit) {
    String path = visit.target().path();
    Matcher subject = Ids.SHAPE.matcher(path);
    return sql.first(
            row -> row.getLong(0),
            "insert into audit (admin, method, path, subject, body) values ($1, $2, $3, $4, $5) returning id",
            admin.username(),
            visit.request().method().name(),
            storable(path),
            subject.find() ? UUID.fromString(subject.group()) : null,
            storable(visit.body().toString(UTF_8)))
        .invoke(id -> visit.whenOver(() -> addStatus(id.orElseThrow(), visit.response())))
        .replaceWithVoid();
  }

  /** Newest first. */
  Uni<List<Entry>> find(Search search) {
    return sql.list(
            AuditLog::entry,
            """
        select a.*, coalesce(g.name, k.agent) as subject_name
        from audit a left join agents g on g.id = a.subject left join key_details k on k.id = a.subject
        where strpos(lower(concat_ws(' ', a.admin, a.path, a.body, g.name, k.agent)), lower($1)) > 0
        order by a.id desc limit $2 offset $3""",
            search.text(),
            search.limit() + 1,
            search.offset())
        .chain(this::withPeoplesNames);
  }

  /** Names are looked up and never stored, so that a deleted person leaves none behind. */
  private Uni<List<Entry>> withPeoplesNames(List<Entry> entries) {
    Set<UUID> accounts =
        entries.stream()
            .filter(entry -> entry.path().startsWith("/api/admin/accounts/"))
            .map(Entry::subject)
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    if (accounts.isEmpty()) {
      return Uni.createFrom().item(entries);
    }
    return people
        .profiles(accounts)
        .map(
            found ->
                entries.stream().map(entry -> entry.about(found.get(entry.subject()))).toList())
        .onFailure(Outages::isOutage)
        .recoverWithItem(entries);
  }

  private void addStatus(long id, HttpServerResponse response) {
    if (response.headWritten()) {
      sql.run("update audit set status = $2 where id = $1", id, response.getStatusCode())
          .subscribe()
          .with(done -> {}, failure -> Scheduler.logFailure("Completing an audit entry", failure));
    }
  }

  private static String storable(String text) {
    String blanked = KeySecret.blankedIn(text);
    return Sql.storable(
        blanked.length() > MAX_TEXT ? blanked.substring(0, MAX_TEXT) + "…" : blanked);
  }

  private static Entry entry(Row row) {
    return new Entry(
        row.getLong("id"),
        Sql.instant(row, "at"),
        row.getString("admin"),
        row.getString("method"),
        row.getString("path"),
        row.getUUID("subject"),
        row.getString("subject_name"),
        row.getString("body"),
        row.getInteger("status"));
  }
}
