/** The routes made for language models: scenes, affordances, input, pictures and the guide. */
package dev.undercroft.sessions.models;
