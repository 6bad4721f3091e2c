package dev.undercroft.cli.parts;

import static dev.undercroft.cli.system.Ports.LOOPBACK;

import dev.undercroft.cli.home.Home;
import dev.undercroft.cli.system.Folders;
import dev.undercroft.cli.system.Ports;
import dev.undercroft.cli.system.Programs;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One Kafka node as broker and controller. It only carries events, so its data may be deleted. */
public final class Kafka implements Part {
  public static final String NAME = "kafka";

  private static final String CLUSTER_ID = "dW5kZXJjcm9mdC1sb2NhbA";
  private static final short API_VERSIONS_REQUEST = 18;
  private static final String SETTINGS =
      """
      process.roles=broker,controller
      node.id=1
      listeners=PLAINTEXT://%1$s,CONTROLLER://%2$s
      advertised.listeners=PLAINTEXT://%1$s
      controller.listener.names=CONTROLLER
      controller.quorum.voters=1@%2$s
      log.dirs=data
      auto.create.topics.enable=false
      message.max.bytes=8388608
      log.retention.check.interval.ms=30000
      offsets.topic.replication.factor=1
      offsets.topic.num.partitions=1
      transaction.state.log.replication.factor=1
      transaction.state.log.min.isr=1
      share.coordinator.state.topic.replication.factor=1
      group.initial.rebalance.delay.ms=0
      log.cleaner.dedupe.buffer.size=8388608
      num.network.threads=1
      num.io.threads=2
      background.threads=2
      group.coordinator.threads=1
      # Or the controller would write an empty record twice a second.
      metadata.max.idle.interval.ms=0
      broker.session.timeout.ms=5000
      controlled.shutdown.enable=false
      """;

  private final Home home;
  private final int port;
  private final int controllerPort = Ports.free();
  private Path jars = Path.of("");

  public Kafka(Home home, int port) {
    this.home = home;
    this.port = port;
  }

  public static Path data(Home home) {
    return home.resolve(NAME).resolve("data");
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public int port() {
    return port;
  }

  @Override
  public void install() throws IOException {
    jars = Cache.ofUser().entry("kafka-" + Downloads.KAFKA, Downloads::kafka);
  }

  @Override
  public ProcessBuilder command() throws IOException {
    Path folder = Folders.createPrivate(home.resolve(NAME));
    Files.writeString(
        folder.resolve("server.properties"),
        SETTINGS.formatted(LOOPBACK + ":" + port, LOOPBACK + ":" + controllerPort));
    if (!Files.exists(data(home).resolve("meta.properties"))) {
      Folders.delete(data(home));
      Programs.run(
          "formatting Kafka's storage",
          java("kafka.tools.StorageTool", "format", "-t", CLUSTER_ID, "-c", "server.properties"));
    }
    return java("kafka.Kafka", "server.properties");
  }

  /** The port opens before the broker serves, so this asks it the simplest question there is. */
  @Override
  public boolean isReady() {
    int correlation = 1;
    ByteBuffer request = ByteBuffer.allocate(14).putInt(10).putShort(API_VERSIONS_REQUEST);
    request.putShort((short) 0).putInt(correlation).putShort((short) -1);
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      socket.setSoTimeout(2000);
      socket.getOutputStream().write(request.array());
      DataInputStream answer = new DataInputStream(socket.getInputStream());
      return answer.readInt() > 0 && answer.readInt() == correlation;
    } catch (IOException notYet) {
      return false;
    }
  }

  private ProcessBuilder java(String... program) {
    List<String> command = new ArrayList<>(List.of("-cp", jars + "/*"));
    command.addAll(List.of(program));
    List<String> options =
        List.of(
            Jvm.QUICK_START,
            "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
            "-Dorg.slf4j.simpleLogger.showDateTime=true",
            "-Dorg.slf4j.simpleLogger.dateTimeFormat=yyyy-MM-dd HH:mm:ss,SSS");
    return Jvm.command(home, NAME, options, command).directory(home.resolve(NAME).toFile());
  }
}
