/**
 * Sends costly but legal requests as one guest, beside honest bots and viewers, and checks that
 * they are not hurt. It runs only on an arena that the benchmark or the tests have started.
 */
@NullMarked
package dev.undercroft.cli.bench.abuse;

import org.jspecify.annotations.NullMarked;
