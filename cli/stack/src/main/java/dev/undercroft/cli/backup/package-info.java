/**
 * Saves all of an arena's data in one file, and brings it back. docs/data.md describes the file.
 */
@NullMarked
package dev.undercroft.cli.backup;

import org.jspecify.annotations.NullMarked;
