/** What a signed-in person does with their own account, under {@code /api/account}. */
@NullMarked
package dev.undercroft.gateway.own;

import org.jspecify.annotations.NullMarked;
