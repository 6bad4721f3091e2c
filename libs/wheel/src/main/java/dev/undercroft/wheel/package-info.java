/**
 * The Python client as a wheel, made with the JDK alone, so that building an arena needs no Python.
 * The gateway serves the client by itself, and {@code package} adds the engine to it.
 */
package dev.undercroft.wheel;
