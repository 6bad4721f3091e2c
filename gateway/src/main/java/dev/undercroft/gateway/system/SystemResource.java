package dev.undercroft.gateway.system;

import dev.undercroft.gateway.system.ServiceProbes.Health;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The system at a glance. A part that does not answer leaves its figures null. */
@Path("/api/admin/system")
public class SystemResource {
  record Glance(
      Instant at,
      List<Health> parts,
      Pulses.Totals traffic,
      ServiceProbes.@Nullable Play play,
      KafkaProbe.@Nullable Backlog kafka) {}

  private final ServiceProbes services;
  private final KafkaProbe kafka;
  private final Pulses pulses;

  SystemResource(ServiceProbes services, KafkaProbe kafka, Pulses pulses) {
    this.services = services;
    this.kafka = kafka;
    this.pulses = pulses;
  }

  @GET
  public Uni<Glance> show() {
    return Uni.combine()
        .all()
        .unis(services.health(), pulses.totals(), services.play(), kafka.backlog())
        .with(SystemResource::glance);
  }

  @GET
  @Path("dead-letters")
  public Uni<Map<String, Object>> deadLetters() {
    return kafka.deadLetters().map(letters -> Map.of("deadLetters", letters));
  }

  private static Glance glance(
      List<Health> services,
      Pulses.Totals traffic,
      Optional<ServiceProbes.Play> play,
      Optional<KafkaProbe.Backlog> backlog) {
    int gateways = Math.max(1, traffic.copies());
    List<Health> parts = new ArrayList<>(List.of(new Health("gateway", gateways, gateways)));
    parts.addAll(services);
    // The traffic was read from it a moment ago.
    parts.add(new Health("postgres", 1, 1));
    parts.add(new Health("kafka", backlog.isPresent() ? 1 : 0, 1));
    return new Glance(Instant.now(), parts, traffic, play.orElse(null), backlog.orElse(null));
  }
}
