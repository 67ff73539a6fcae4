package dev.inlay.pages.comcode;

import dev.inlay.pages.symbol.Scope;
import dev.inlay.pages.symbol.Warning;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;

/** A parsed document. No source is an error. */
public final class Comcode {
  /** How much a document may do. */
  public enum Kind {
    /** A stored page: everything. */
    PAGE,
    /** An editor's text in an addon's data: all but including pages. */
    VALUE,
    /** A visitor's text: formatting and links, with no Tempcode, HTML or blocks. */
    BASIC
  }

  /**
   * A document as HTML.
   *
   * @param hasOwnHtml whether some of it is as the author wrote it, and so may be unsafe
   */
  public record Written(String html, boolean hasOwnHtml) {}

  private final Source source;
  private final Kind kind;
  private final List<Node> nodes;
  private final List<Warning> warnings;

  public Comcode(String text, Kind kind) {
    this.source = new Source(text);
    this.kind = kind;
    Parser parser = new Parser(source, kind != Kind.BASIC);
    this.nodes = parser.parse();
    this.warnings = parser.warnings;
  }

  /** Call this within {@link Scope#compile}. Warnings go to the scope. */
  public Written write(Scope scope) {
    warnings.forEach(warning -> scope.warn(warning.line(), warning.message()));
    return new HtmlWriter(source, kind, scope).write(nodes);
  }

  /** The names, without their zones, of the pages that it may include. */
  public Set<String> includes() {
    Set<String> names = new HashSet<>();
    addIncludes(nodes, names);
    return Set.copyOf(names);
  }

  private void addIncludes(List<Node> within, Set<String> names) {
    for (Node node : within) {
      if (node instanceof Node.Directive directive) {
        addIncludes(directive.children(), names);
      } else if (node instanceof Node.Tag tag) {
        Matcher page = tag.name().equals("include") ? Includes.named(source, tag) : null;
        if (page != null) {
          names.add(page.group(2));
        }
        addIncludes(tag.children(), names);
      }
    }
  }
}
