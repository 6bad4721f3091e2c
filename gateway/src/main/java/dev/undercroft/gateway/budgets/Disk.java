package dev.undercroft.gateway.budgets;

import static dev.undercroft.gateway.budgets.BudgetSizes.MEGABYTE;

import dev.undercroft.service.background.Scheduler;
import dev.undercroft.service.background.Workers;
import dev.undercroft.service.storage.Sql;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/**
 * Watches the free space, and keeps the last of it from guests. It measures a folder's disk, or,
 * where the database has a volume of its own, takes the database's size from that volume's.
 */
@Singleton
public class Disk {
  private static final Duration PAUSE = Duration.ofSeconds(10);

  record DiskUse(
      long databaseBytes,
      long totalBytes,
      long freeBytes,
      @Schema(description = "With less free than this, guests can start no games.")
          long reserveBytes) {}

  private final Sql sql;
  private final Path folder;
  private final long volumeBytes;
  private final long reserveBytes;
  private final Workers worker = new Workers("disk", 1, 16);
  private volatile boolean low;

  Disk(
      Sql sql,
      @ConfigProperty(name = "undercroft.disk-folder", defaultValue = ".") String folder,
      @ConfigProperty(name = "undercroft.disk-megabytes", defaultValue = "0") long volume,
      @ConfigProperty(name = "undercroft.disk-reserve-megabytes", defaultValue = "1000")
          long reserve) {
    this.sql = sql;
    this.folder = Path.of(folder);
    this.volumeBytes = volume * MEGABYTE;
    this.reserveBytes = reserve * MEGABYTE;
  }

  void start(@Observes StartupEvent unused, Scheduler scheduler) {
    scheduler.repeat("Measuring the disk", PAUSE, this::measure);
  }

  /** Throws a 503 while the disk is low. */
  public void requireRoomForGuests() {
    if (low) {
      throw BudgetErrors.diskLow();
    }
  }

  boolean isLow() {
    return low;
  }

  Uni<DiskUse> measure() {
    return sql.first(row -> row.getLong(0), "select pg_database_size(current_database())")
        .chain(size -> worker.call(() -> useWith(size.orElseThrow())))
        .invoke(use -> low = use.freeBytes() < reserveBytes);
  }

  private DiskUse useWith(long databaseBytes) {
    if (volumeBytes > 0) {
      long free = Math.max(0, volumeBytes - databaseBytes);
      return new DiskUse(databaseBytes, volumeBytes, free, reserveBytes);
    }
    try {
      FileStore disk = Files.getFileStore(folder);
      return new DiskUse(databaseBytes, disk.getTotalSpace(), disk.getUsableSpace(), reserveBytes);
    } catch (IOException e) {
      throw new UncheckedIOException("UNDERCROFT_DISK_FOLDER cannot be measured: " + folder, e);
    }
  }
}
