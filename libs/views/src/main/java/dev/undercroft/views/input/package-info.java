/**
 * Reads what an agent asks for (an affordance, a label, a key, a click, actions or a model's raw
 * reply) and plays it. What is ambiguous or unreadable plays nothing.
 */
package dev.undercroft.views.input;
