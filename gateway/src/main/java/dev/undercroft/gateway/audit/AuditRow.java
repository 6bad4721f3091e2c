package dev.undercroft.gateway.audit;

import io.quarkus.hibernate.reactive.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A stored entry of the audit log. */
@Entity
@Table(name = "audit")
@SuppressWarnings("NullAway.Init")
public class AuditRow extends PanacheEntityBase {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  public Long id;

  /** Set by the database. */
  @Column(insertable = false, updatable = false)
  public Instant at;

  public String admin;
  public String method;
  public String path;
  public @Nullable UUID subject;

  /** The agent whose game or entry the subject is. */
  public @Nullable UUID agentId;

  public String body;
  public @Nullable Integer status;
}
