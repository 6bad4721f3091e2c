package dev.undercroft.gateway.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.undercroft.gateway.keys.KeySecret;
import dev.undercroft.gateway.requests.PageRequest;
import dev.undercroft.gateway.requests.Request;
import dev.undercroft.gateway.signin.KeycloakUsers;
import dev.undercroft.gateway.signin.Person;
import dev.undercroft.service.background.Scheduler;
import dev.undercroft.service.errors.Ids;
import dev.undercroft.service.errors.Outages;
import dev.undercroft.service.storage.Entities;
import dev.undercroft.service.storage.Sql;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerResponse;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.stream.Collectors;

/** Entries are only ever added. A change that cannot be recorded is not made. */
@Singleton
public class AuditLog {
  private static final int MAX_TEXT = 2000;

  private static final String SEARCH =
      """
      select new dev.undercroft.gateway.audit.AuditEntry(
        r.id, r.at, r.admin, r.method, r.path, r.subject, coalesce(g.name, kg.name), r.body, r.status)
      from AuditRow r
      left join Agent g on g.id = coalesce(r.agentId, r.subject)
      left join Key k on k.id = r.subject left join k.agent kg
      where r.subject in ?2 or locate(lower(?1), lower(concat(
        r.admin, ' ', r.path, ' ', r.body, ' ', coalesce(g.name, kg.name, '')))) > 0
      order by r.id desc""";

  private final Entities entities;
  private final KeycloakUsers users;
  private final SubjectOwners owners;

  AuditLog(Entities entities, KeycloakUsers users, SubjectOwners owners) {
    this.entities = entities;
    this.users = users;
    this.owners = owners;
  }

  /** Stores the request now, and its answer's status once there is one. */
  public Uni<Void> record(Person admin, Request request) {
    String path = request.target().path();
    Matcher subject = Ids.SHAPE.matcher(path);
    var row = new AuditRow();
    row.admin = admin.username();
    row.method = request.http().method().name();
    row.path = storable(path);
    row.subject = subject.find() ? UUID.fromString(subject.group()) : null;
    // A roster's other columns may hold pupils' names and addresses.
    row.body = path.endsWith("/roster") ? "" : storable(request.body().toString(UTF_8));
    return entities
        .change(() -> row.<AuditRow>persist())
        .invoke(() -> request.whenOver(() -> complete(row, request.response())))
        .replaceWithVoid();
  }

  /** Newest first. */
  Uni<List<AuditEntry>> find(PageRequest page) {
    return users
        .matching(page.text())
        .onFailure(Outages::isOutage)
        .recoverWithItem(Set.of())
        .chain(people -> find(page, people))
        .chain(this::withUsernames);
  }

  private Uni<List<AuditEntry>> find(PageRequest page, Set<UUID> people) {
    return entities.read(
        () ->
            Panache.getSession()
                .chain(
                    session ->
                        session
                            .createSelectionQuery(SEARCH, AuditEntry.class)
                            .setParameter(1, page.text())
                            .setParameter(2, people)
                            .setFirstResult(page.offset())
                            .setMaxResults(page.limit() + 1)
                            .getResultList()));
  }

  /** Names are looked up and never stored, so that a deleted person leaves none behind. */
  private Uni<List<AuditEntry>> withUsernames(List<AuditEntry> entries) {
    Set<UUID> accounts =
        entries.stream()
            .filter(entry -> entry.path().startsWith("/api/admin/accounts/"))
            .map(AuditEntry::subject)
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    if (accounts.isEmpty()) {
      return Uni.createFrom().item(entries);
    }
    return users
        .profiles(accounts)
        .map(
            found ->
                entries.stream().map(entry -> entry.about(found.get(entry.subject()))).toList())
        .onFailure(Outages::isOutage)
        .recoverWithItem(entries);
  }

  private void complete(AuditRow row, HttpServerResponse response) {
    if (response.headWritten()) {
      int status = response.getStatusCode();
      entities
          .change(() -> AuditRow.update("status = ?1 where id = ?2", status, row.id))
          .call(() -> addAgent(row))
          .subscribe()
          .with(done -> {}, failure -> Scheduler.logFailure("Completing an audit entry", failure));
    }
  }

  private Uni<?> addAgent(AuditRow row) {
    UUID subject = row.subject;
    if (subject == null) {
      return Uni.createFrom().voidItem();
    }
    return owners
        .agentOf(row.path, subject)
        .call(
            agent ->
                agent.isEmpty()
                    ? Uni.createFrom().voidItem()
                    : entities.change(
                        () -> AuditRow.update("agentId = ?1 where id = ?2", agent.get(), row.id)));
  }

  private static String storable(String text) {
    String blanked = KeySecret.blankedIn(text);
    return Sql.storable(
        blanked.length() > MAX_TEXT ? blanked.substring(0, MAX_TEXT) + "…" : blanked);
  }
}
