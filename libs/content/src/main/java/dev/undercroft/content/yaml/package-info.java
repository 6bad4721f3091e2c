/** Reads YAML as typed values that know their file and line. */
@NullMarked
package dev.undercroft.content.yaml;

import org.jspecify.annotations.NullMarked;
