/** The admin's live view of the whole system. It only reads. */
@NullMarked
package dev.undercroft.gateway.system;

import org.jspecify.annotations.NullMarked;
