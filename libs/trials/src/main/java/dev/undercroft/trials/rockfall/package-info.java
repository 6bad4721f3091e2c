/** Plan: collect every gem, in an order that falling rocks do not cut short. */
@NullMarked
package dev.undercroft.trials.rockfall;

import org.jspecify.annotations.NullMarked;
