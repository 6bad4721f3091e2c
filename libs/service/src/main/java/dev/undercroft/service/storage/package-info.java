/** Plain SQL on the reactive pool, for what is too hot or too set-based for entities. */
package dev.undercroft.service.storage;
