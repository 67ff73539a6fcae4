package dev.inlay.pages.markup;

import dev.inlay.pages.comcode.Comcode;
import dev.inlay.pages.plan.Section;
import dev.inlay.pages.symbol.Scope;
import dev.inlay.pages.symbol.Script;
import java.util.Set;

/** A Comcode document, with the trust that its author has. */
public final class ComcodeScript implements Script {
  private final Comcode document;
  private final boolean trusted;
  private final Set<String> includes;

  ComcodeScript(String source, boolean trusted) {
    this.document = new Comcode(source, Comcode.Kind.PAGE);
    this.trusted = trusted;
    this.includes = document.includes();
  }

  /** Safe HTML for Comcode in an addon's data. Call this within {@link Scope#compile}. */
  public static String value(String source, Comcode.Kind kind, Scope scope) {
    return safe(new Comcode(source, kind).write(scope));
  }

  @Override
  public Section render(Scope scope) {
    return scope.compile(
        () -> trusted ? document.write(scope).html() : safe(document.write(scope)),
        html -> Section.of(PlanCompiler.fragment(html), null));
  }

  /**
   * The whole is sanitised, since an element may begin in one {@code html} tag and end in another.
   */
  private static String safe(Comcode.Written written) {
    return written.hasOwnHtml() ? Sanitizer.clean(written.html()) : written.html();
  }

  /** The HTML that a sanitiser would be given; empty if it would not be needed. */
  String ownHtml(Scope scope) {
    Comcode.Written written = document.write(scope);
    return written.hasOwnHtml() ? written.html() : "";
  }

  @Override
  public Set<String> includes() {
    return includes;
  }
}
