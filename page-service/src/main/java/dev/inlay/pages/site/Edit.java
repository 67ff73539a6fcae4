package dev.inlay.pages.site;

import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import org.jspecify.annotations.Nullable;

/** A change to one page. Each kind knows which of the page's texts its author answers for. */
public sealed interface Edit {

  /**
   * The page after it.
   *
   * @param before null if there is no page
   * @param trusted whether the author may write script
   */
  PageSource applyTo(@Nullable PageSource before, boolean trusted);

  /** Replaces a page, and its translations too unless they went unmentioned. */
  record Replace(PageSource page, boolean keepsTranslations) implements Edit {
    @Override
    public PageSource applyTo(@Nullable PageSource before, boolean trusted) {
      PageSource after =
          keepsTranslations && before != null ? page.withTranslations(before.translations()) : page;
      return trusted ? after : after.withSanitize(true).distrustingTranslationsSince(before);
    }
  }

  /** Replaces one translation of a page that exists, or removes it if the text is null. */
  record Translate(String language, @Nullable Translation text) implements Edit {
    @Override
    public PageSource applyTo(@Nullable PageSource before, boolean trusted) {
      if (before == null) {
        throw new ProblemException(404, "Only a page that exists can be translated.");
      }
      if (text == null && !before.translations().containsKey(language)) {
        throw new ProblemException(
            404, new Fault("language", language, "one that the page is translated into"));
      }
      PageSource after = before.withTranslation(language, text);
      return trusted ? after : after.distrustingTranslationsSince(before);
    }
  }

  /**
   * Brings back an earlier page. Script returns only if both its author and this one may write it.
   */
  record Revert(PageSource page) implements Edit {
    @Override
    public PageSource applyTo(@Nullable PageSource before, boolean trusted) {
      return new Replace(page, false).applyTo(before, trusted);
    }
  }
}
