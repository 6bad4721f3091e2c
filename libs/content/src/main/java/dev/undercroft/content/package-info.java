/** Reads the YAML that defines rulesets, monsters and items. */
package dev.undercroft.content;
