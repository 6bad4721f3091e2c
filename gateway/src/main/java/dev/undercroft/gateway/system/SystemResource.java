package dev.undercroft.gateway.system;

import dev.undercroft.gateway.system.ServiceProbes.Health;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/**
 * The system at a glance. A part that does not answer leaves its figures null. Without PostgreSQL,
 * the gateway's figures are those of this replica.
 */
@Path("/api/admin/system")
@Tag(name = "Admin")
public class SystemResource {
  record SystemGlance(
      Instant at,
      List<Health> parts,
      TrafficReports.Totals traffic,
      ServiceProbes.@Nullable Play play,
      KafkaProbe.@Nullable Backlog kafka) {}

  record DeadLetterList(List<KafkaProbe.DeadLetter> deadLetters) {}

  private final ServiceProbes services;
  private final KafkaProbe kafka;
  private final TrafficReports reports;

  SystemResource(ServiceProbes services, KafkaProbe kafka, TrafficReports reports) {
    this.services = services;
    this.kafka = kafka;
    this.reports = reports;
  }

  @GET
  @Operation(operationId = "getSystem", summary = "The system at a glance")
  @APIResponse(responseCode = "200", description = "Its figures, counted over one second.")
  public Uni<SystemGlance> show() {
    return Uni.combine()
        .all()
        .unis(services.health(), reports.summary(), services.play(), kafka.backlog())
        .with(this::glance);
  }

  @GET
  @Path("dead-letters")
  @Operation(
      operationId = "listDeadLetters",
      summary = "The latest 20 records that no consumer could use")
  @APIResponse(responseCode = "200", description = "The records, newest first.")
  public Uni<DeadLetterList> deadLetters() {
    return kafka.deadLetters().map(DeadLetterList::new);
  }

  private SystemGlance glance(
      List<Health> services,
      Optional<TrafficReports.Summary> stored,
      Optional<ServiceProbes.Play> play,
      Optional<KafkaProbe.Backlog> backlog) {
    TrafficReports.Summary gateways = stored.orElse(new TrafficReports.Summary(reports.own(), 0));
    TrafficReports.Totals traffic = gateways.traffic();
    int up = Math.max(1, traffic.copies());
    List<Health> parts = new ArrayList<>(List.of(new Health("gateway", up, up + gateways.dead())));
    parts.addAll(services);
    parts.add(new Health("postgres", stored.isPresent() ? 1 : 0, 1));
    parts.add(new Health("kafka", backlog.isPresent() ? 1 : 0, 1));
    return new SystemGlance(Instant.now(), parts, traffic, play.orElse(null), backlog.orElse(null));
  }
}
