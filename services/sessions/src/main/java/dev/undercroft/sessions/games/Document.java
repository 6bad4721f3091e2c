package dev.undercroft.sessions.games;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import org.hibernate.annotations.Immutable;

/** A content pack or a user's level, stored once under its SHA-256. */
@Entity
@Immutable
public class Document {
  @Id String hash = "";
  String body = "";
}
