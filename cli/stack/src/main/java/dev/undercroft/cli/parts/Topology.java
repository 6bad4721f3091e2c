package dev.undercroft.cli.parts;

import dev.undercroft.cli.home.Home;
import dev.undercroft.cli.system.Ports;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;

/** All the parts of one run of the stack, each with its port. */
public final class Topology {
  public static final List<String> KINDS = kinds();

  private final Home home;
  private final Address address;
  private final Postgres postgres;
  private final Kafka kafka;
  private final Keycloak keycloak;
  private final List<App> apps = new ArrayList<>();

  /** Gives each part but the public gateway a free port. */
  public Topology(Home home, Address address, int replicas) {
    this(home, address, replicas, part -> freePort(address));
  }

  public Topology(Home home, Address address, int replicas, ToIntFunction<String> ports) {
    this.home = home;
    this.address = address;
    this.postgres = new Postgres(home, ports.applyAsInt(Postgres.NAME), replicas);
    this.kafka = new Kafka(home, ports.applyAsInt(Kafka.NAME));
    this.keycloak =
        new Keycloak(
            home, ports.applyAsInt(Keycloak.NAME), postgres.database(), address.publicUrl());
    for (String kind : App.KINDS) {
      for (int copy = 1; copy <= replicas; copy++) {
        String name = App.name(kind, copy);
        int port = name.equals(App.GATEWAY) ? address.port() : ports.applyAsInt(name);
        apps.add(new App(this, kind, copy, port));
      }
    }
  }

  /** "sessions" for "sessions-2". */
  public static String kindOf(String partName) {
    return partName.replaceFirst("-\\d+$", "");
  }

  public Home home() {
    return home;
  }

  public Address address() {
    return address;
  }

  public Postgres postgres() {
    return postgres;
  }

  public Kafka kafka() {
    return kafka;
  }

  public Keycloak keycloak() {
    return keycloak;
  }

  public List<App> copiesOf(String kind) {
    return apps.stream().filter(app -> app.kind().equals(kind)).toList();
  }

  public List<Part> parts() {
    List<Part> parts = new ArrayList<>(List.of(postgres, kafka, keycloak));
    parts.addAll(apps);
    return parts;
  }

  private static int freePort(Address address) {
    int port = Ports.free();
    return port == address.port() ? Ports.free() : port;
  }

  private static List<String> kinds() {
    List<String> kinds = new ArrayList<>(List.of(Postgres.NAME, Kafka.NAME, Keycloak.NAME));
    kinds.addAll(App.KINDS);
    return List.copyOf(kinds);
  }
}
