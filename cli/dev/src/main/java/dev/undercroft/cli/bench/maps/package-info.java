/** Measures the map generators against the npm packages rot-js and wavefunctioncollapse. */
@NullMarked
package dev.undercroft.cli.bench.maps;

import org.jspecify.annotations.NullMarked;
