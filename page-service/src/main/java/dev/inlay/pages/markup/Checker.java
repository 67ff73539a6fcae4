package dev.inlay.pages.markup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.inlay.pages.plan.Plan;
import dev.inlay.pages.plan.Section;
import dev.inlay.pages.symbol.Scope;
import dev.inlay.pages.symbol.Warning;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Finds what an author should be warned of in a page's source. */
public final class Checker {
  private final String text;
  private final String lowerCase;
  private final Scope scope;

  private Checker(String source, Scope scope) {
    this.text = source.replace("\r\n", "\n").replace('\r', '\n');
    this.lowerCase = text.toLowerCase(Locale.ROOT);
    this.scope = scope;
  }

  /** The warnings, for a scope that is checking. Keep this off event loops. */
  public static List<Warning> check(Format format, String source, boolean trusted, Scope scope) {
    Checker checker = new Checker(source, scope);
    String html =
        switch (format) {
          case HTML -> source;
          case MARKDOWN -> Markdown.toHtml(source);
          case COMCODE -> checker.comcode();
        };
    checker.blocks(html, format);
    if (!trusted) {
      Sanitizer.removedFrom(html).forEach(checker::removed);
    }
    return scope.warnings();
  }

  /** It runs as a script so that the pages that it includes keep their warnings to themselves. */
  private String comcode() {
    StringBuilder html = new StringBuilder();
    scope.run(
        within -> {
          html.append(new ComcodeScript(text, true).ownHtml(within));
          return Section.of(Plan.EMPTY, null);
        });
    return html.toString();
  }

  /** Markdown's code looks like HTML, so only what is a block in the result counts as one. */
  private void blocks(String html, Format format) {
    Set<String> placed = new HashSet<>();
    for (TagScanner tag = new TagScanner(html.getBytes(UTF_8)); tag.next(); ) {
      if (tag.opens(PlanCompiler.BLOCK)) {
        placed.add(requireNonNullElse(tag.value("name"), ""));
      }
    }
    byte[] bytes = text.getBytes(UTF_8);
    int line = 1;
    int counted = 0;
    Deque<Integer> unclosed = new ArrayDeque<>();
    for (TagScanner tag = new TagScanner(bytes); tag.next(); ) {
      while (counted < tag.start()) {
        line += bytes[counted++] == '\n' ? 1 : 0;
      }
      String name =
          tag.opens(PlanCompiler.BLOCK) ? requireNonNullElse(tag.value("name"), "") : null;
      if (name != null && placed.contains(name)) {
        String fault = scope.app().faultOfBlock(name, PlanCompiler.paramsOf(tag));
        if (fault != null) {
          scope.warn(line, "A block will show only what its tag encloses: " + fault);
        }
        if (!tag.isSelfClosing() && format == Format.HTML) {
          unclosed.push(line);
        }
      } else if (tag.closes(PlanCompiler.BLOCK)) {
        unclosed.poll();
      }
    }
    unclosed.forEach(at -> scope.warn(at, "<inlay-block> is never closed, so it has no fallback"));
  }

  /** An element, as {@code <name}, or an attribute's name. Its first use is the line to look at. */
  private void removed(String what) {
    int at = lowerCase.indexOf(what.startsWith("<") ? what : what + "=");
    if (at >= 0) {
      scope.warn(
          1 + (int) lowerCase.chars().limit(at).filter(c -> c == '\n').count(),
          (what.startsWith("<") ? what + ">" : "The attribute " + what)
              + " is removed: it needs the privilege to write script");
    }
  }
}
