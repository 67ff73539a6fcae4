package dev.inlay.pages.serve;

import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.text.Html;
import dev.inlay.pages.language.BundledPacks;
import dev.inlay.pages.language.Languages;
import dev.inlay.pages.language.Strings;
import dev.inlay.pages.plan.Part;
import dev.inlay.pages.plan.Plan;
import dev.inlay.pages.plan.Section;
import dev.inlay.pages.site.StoredPage;
import dev.inlay.pages.world.AppView;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A problem in the visitor's language, as the content of an error page. */
final class ErrorText {
  private ErrorText() {}

  /** With the app's own page for it, if there is one. */
  static Section of(Problem problem, @Nullable StoredPage own, AppView app, String language) {
    Strings strings = app.strings(language);
    Part reference =
        Part.Bytes.of(
            "<p class=\"request-id\">"
                + Html.escape(strings.get("ERROR_REFERENCE", problem.status()))
                + " <code>"
                + Html.escape(String.valueOf(problem.requestId()))
                + "</code></p>");
    if (own != null) {
      StoredPage page = own.in(language);
      return Section.of(
          new Plan(
              Stream.concat(page.plan().parts().stream(), Stream.of(reference)).toList(),
              page.plan().hasHeading()),
          page.title());
    }
    String title = strings.find("ERROR_" + problem.status());
    return Section.of(
        new Plan(List.of(Part.Bytes.of(cause(problem, strings, language)), reference), false),
        title != null ? title : strings.get(problem.status() < 500 ? "ERROR_OTHER" : "ERROR_500"));
  }

  /** A cause that no pack translates, such as an addon's own, follows a sentence that one does. */
  private static String cause(Problem problem, Strings strings, String language) {
    String cause = BundledPacks.phrases(strings::find).say(problem);
    if (!cause.equals(problem.detail()) || Languages.widening(language).contains(Languages.LAST)) {
      return "<p>" + Html.escape(cause) + "</p>";
    }
    return "<p>"
        + Html.escape(strings.get(problem.status() < 500 ? "ERROR_REFUSED" : "ERROR_OURS"))
        + "</p><p class=\"muted\" lang=\"en\" dir=\"ltr\">"
        + Html.escape(problem.detail())
        + "</p>";
  }
}
