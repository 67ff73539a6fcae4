package dev.inlay.pages.theme;

import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.pages.language.Languages;
import dev.inlay.pages.symbol.Environment;
import dev.inlay.pages.symbol.Scope;
import dev.inlay.pages.symbol.SymbolFault;
import dev.inlay.pages.symbol.Symbols;
import dev.inlay.pages.symbol.Viewer;
import io.quarkus.qute.Expression;
import io.quarkus.qute.Template;
import io.quarkus.qute.TemplateException;
import io.quarkus.qute.TemplateNode;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds what would keep a template from working, before it is saved. */
@Singleton
public final class TemplateCheck {
  private static final List<String> NAMESPACES =
      List.of(TemplateSymbols.SYMBOLS, TemplateSymbols.STRINGS, "data");
  private static final long ALLOWANCE = 1 << 20;

  private final Sandbox sandbox;

  TemplateCheck(Sandbox sandbox) {
    this.sandbox = sandbox;
  }

  /** Throws a 422 that gives the line. Keep this off event loops. */
  public void check(String name, String source, boolean layout) {
    try {
      Template template = sandbox.parse(name, source);
      template.getExpressions().forEach(TemplateCheck::check);
      if (layout) {
        checkLayout(template);
      }
    } catch (TemplateException broken) {
      throw refusal(
          broken.getOrigin(),
          String.valueOf(broken.getMessage()).replaceFirst("^\\w+ error[^:]*: ", ""),
          "a valid template");
    } catch (IllegalArgumentException
        | IllegalStateException
        | IndexOutOfBoundsException
        | java.util.NoSuchElementException broken) {
      // Qute reports a few mistakes, such as a condition with a part missing, without a place.
      throw refusal(null, String.valueOf(broken.getMessage()), "a valid template");
    }
  }

  private static void check(Expression expression) {
    if (expression.hasNamespace() && !NAMESPACES.contains(expression.getNamespace())) {
      throw refusal(
          expression.getOrigin(),
          expression.toOriginalString(),
          "inlay: or lang: before a name; write \\{ for a brace");
    }
    for (Expression.Part part : expression.getParts()) {
      if (part.isVirtualMethod()) {
        part.asVirtualMethod().getParameters().forEach(TemplateCheck::check);
      }
    }
    Expression.Part first =
        TemplateSymbols.SYMBOLS.equals(expression.getNamespace())
            ? expression.getParts().get(0)
            : null;
    Symbols.Symbol symbol = first == null ? null : Symbols.find(first.getName());
    try {
      if (first != null && symbol != null) {
        symbol.check(first.isVirtualMethod() ? first.asVirtualMethod().getParameters().size() : 0);
      }
    } catch (SymbolFault wrong) {
      throw refusal(
          expression.getOrigin(),
          expression.toOriginalString(),
          symbol == null
              ? ""
              : "other arguments, since "
                  + String.valueOf(wrong.getMessage()).replaceFirst(" \\(.*", ""));
    }
  }

  private void checkLayout(Template template) {
    Scope scope = new Scope(Environment.EMPTY, Viewer.guest(Languages.LAST), ALLOWANCE, true);
    sandbox.render(
        template,
        new LayoutData("", "site", "", Languages.LAST, true, Set.copyOf(LayoutData.SIDES))
            .variables(),
        scope,
        null);
    if (template.getExpressions().stream()
        .noneMatch(expression -> expression.toOriginalString().startsWith("slot.main"))) {
      throw refusal(null, "a layout with no place for the page", "{slot.main} in it");
    }
  }

  private static ProblemException refusal(
      TemplateNode.@Nullable Origin origin, String found, String expected) {
    return new ProblemException(
        422,
        new Fault("line " + (origin == null ? 1 : Math.max(1, origin.getLine())), found, expected));
  }
}
