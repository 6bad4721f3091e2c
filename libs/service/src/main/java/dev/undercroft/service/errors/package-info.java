/** The one shape of an error answer, and which failure becomes which answer. */
package dev.undercroft.service.errors;
