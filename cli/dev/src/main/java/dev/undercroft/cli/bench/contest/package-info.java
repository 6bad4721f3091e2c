/** {@code bench contest}: the opening of a school's contest, all from one address. */
package dev.undercroft.cli.bench.contest;
