package dev.inlay.sdk.call;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.sdk.manifest.Declaration;
import jakarta.inject.Singleton;

/**
 * The addon's strings, for the text that no template renders: titles, flash messages and hooks'
 * items. It doesn't see the strings that a site has reworded.
 */
@Singleton
public final class Strings {
  private final Visitor visitor;
  private final LanguagePacks packs;

  Strings(Visitor visitor, Declaration declaration) {
    this.visitor = visitor;
    this.packs =
        new LanguagePacks(requireNonNullElse(declaration.manifest().languages(), "languages/"));
  }

  /** In the visitor's language; see {@link LanguagePacks#get}. */
  public String get(String key, Object... arguments) {
    return packs.get(visitor.language().orElse("en"), key, arguments);
  }
}
