/**
 * Generates the OpenAPI document from the JAX-RS resources and records of all five applications.
 * The result is committed, so the applications neither scan nor merge anything when they start.
 */
package dev.undercroft.openapi;
