package dev.undercroft.engine.kinds;

import java.util.List;

/**
 * The player's numbers.
 *
 * @param regenerateEvery turns for each hit point regained, or 0 for never
 * @param food turns until starving, at the start and at most; 0 for a ruleset without hunger
 * @param oil turns of lamp light at the start
 * @param ambushMultiplier how many times a blow on the unaware counts
 * @param kit items to start with; the first weapon and armour are equipped
 * @param levels the total experience that each level from the second needs
 */
public record Hero(
    int hp,
    int attack,
    int defense,
    int packSize,
    int regenerateEvery,
    int food,
    int oil,
    int ambushMultiplier,
    List<String> kit,
    List<Integer> levels,
    int hpPerLevel) {}
