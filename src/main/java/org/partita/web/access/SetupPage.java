package org.partita.web.access;

import org.partita.model.Internal;

/** The form that makes the first administrator, with what has been typed into it. */
@Internal
public record SetupPage(String key, String library, String name, Notice notice) {}
