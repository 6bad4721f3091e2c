/** The two ways to the database: entities, and plain SQL for what is too hot or set-based. */
package dev.undercroft.service.storage;
