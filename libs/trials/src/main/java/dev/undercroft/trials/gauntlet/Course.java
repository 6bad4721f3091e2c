package dev.undercroft.trials.gauntlet;

import static java.util.Objects.requireNonNull;

import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.SeenItem;
import dev.undercroft.engine.kinds.Effect;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Terrain;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;

/** A gauntlet's floor, with its tiles numbered in reading order. Its edge is all wall. */
final class Course {
  static final String POTION = "health-potion";
  static final String RATION = "ration";
  static final int HEALS = 5;
  static final int FEEDS = 10;
  static final int WALL = -1;

  /** An item on the ground. */
  record Supply(int tile, boolean potion) {}

  final int width;
  final int portal;
  final List<Supply> supplies;

  /** What a step onto each tile hurts for, or {@link #WALL}. */
  final int[] damage;

  /** Each tile's steps to the portal, whatever the traps. */
  final int[] distance;

  Course(int width, int[] damage, List<Supply> supplies, int portal) {
    this.width = width;
    this.damage = damage;
    this.supplies = supplies;
    this.portal = portal;
    distance = costs(0);
  }

  static Course of(Knowledge known) {
    int width = known.width();
    int[] damage = new int[width * known.height()];
    List<Supply> supplies = new ArrayList<>();
    int portal = 0;
    for (int tile = 0; tile < damage.length; tile++) {
      Terrain terrain = requireNonNull(known.terrain(tile % width, tile / width));
      damage[tile] = terrain.role().walkable() ? damageOf(terrain) : WALL;
      portal = terrain.role() == Role.PORTAL ? tile : portal;
      for (SeenItem item : known.items(tile % width, tile / width)) {
        supplies.add(new Supply(tile, item.name().equals(POTION)));
      }
    }
    return new Course(width, damage, supplies, portal);
  }

  int step(int tile, Direction way) {
    return tile + way.dx() + way.dy() * width;
  }

  /** With all walled off but the way that hurts least, and of those the shortest. */
  Course safestWay(int from) {
    return cheapestWay(from, damage.length);
  }

  /** With all walled off but the shortest way. */
  Course shortestWay(int from) {
    return cheapestWay(from, 0);
  }

  private Course cheapestWay(int from, int stepsPerPoint) {
    int[] costs = costs(stepsPerPoint);
    int[] way = new int[damage.length];
    Arrays.fill(way, WALL);
    way[from] = 0;
    for (int at = from; at != portal; way[at] = damage[at]) {
      int tile = at;
      at =
          Direction.STRAIGHT.stream()
              .mapToInt(direction -> step(tile, direction))
              .filter(next -> damage[next] != WALL)
              .filter(next -> costs[next] + 1 + stepsPerPoint * damage[next] == costs[tile])
              .findFirst()
              .orElseThrow();
    }
    return new Course(width, way, supplies, portal);
  }

  /** Of reaching the portal from each tile, if a point of damage counts as so many steps. */
  private int[] costs(int stepsPerPoint) {
    int[] costs = new int[damage.length];
    Arrays.fill(costs, Integer.MAX_VALUE);
    costs[portal] = 0;
    Queue<Integer> changed = new ArrayDeque<>(List.of(portal));
    while (!changed.isEmpty()) {
      int tile = changed.remove();
      int cost = costs[tile] + 1 + stepsPerPoint * damage[tile];
      for (Direction way : Direction.STRAIGHT) {
        int next = step(tile, way);
        if (damage[next] != WALL && cost < costs[next]) {
          costs[next] = cost;
          changed.add(next);
        }
      }
    }
    return costs;
  }

  private static int damageOf(Terrain terrain) {
    return terrain.effects().stream()
        .mapToInt(effect -> effect instanceof Effect.Hurt hurt ? hurt.points() : 0)
        .sum();
  }
}
