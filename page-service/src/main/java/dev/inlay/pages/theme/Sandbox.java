package dev.inlay.pages.theme;

import dev.inlay.pages.limits.Limits;
import dev.inlay.pages.symbol.Scope;
import io.quarkus.qute.Engine;
import io.quarkus.qute.HtmlEscaper;
import io.quarkus.qute.IfSectionHelper;
import io.quarkus.qute.SetSectionHelper;
import io.quarkus.qute.Template;
import io.quarkus.qute.TemplateException;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.qute.ValueResolvers;
import io.quarkus.qute.Variant;
import io.quarkus.qute.WhenSectionHelper;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/**
 * The template engine. It has no reflection, no includes and no evaluation of strings, so a
 * template reaches nothing but maps, lists and plain values, and only a loop can multiply work.
 */
@Singleton
public final class Sandbox {
  private static final Variant HTML = Variant.forContentType(Variant.TEXT_HTML);

  private final Engine engine;
  private final int steps;
  private final long outputLimit;

  @Inject
  Sandbox(Limits limits) {
    this(limits.templateSteps(), limits.fragment().asLongValue());
  }

  Sandbox(int steps, long outputLimit) {
    this.steps = steps;
    this.outputLimit = outputLimit;
    io.quarkus.qute.EngineBuilder builder = Engine.builder();
    TemplateSymbols.addTo(builder);
    this.engine =
        builder
            .addSectionHelpers(
                new IfSectionHelper.Factory(),
                new BudgetedLoop(),
                new SetSectionHelper.Factory(),
                new WhenSectionHelper.Factory())
            .addValueResolvers(
                new OwnKeys(),
                ValueResolvers.mapperResolver(),
                ValueResolvers.mapEntryResolver(),
                ValueResolvers.collectionResolver(),
                ValueResolvers.listResolver(),
                ValueResolvers.thisResolver(),
                ValueResolvers.orResolver(),
                ValueResolvers.orEmpty(),
                ValueResolvers.trueResolver(),
                ValueResolvers.logicalAndResolver(),
                ValueResolvers.logicalOrResolver(),
                ValueResolvers.rawResolver())
            .addResultMapper(new HtmlEscaper(List.of(Variant.TEXT_HTML)))
            .addResultMapper(new MissingValues())
            .strictRendering(false)
            .removeStandaloneLines(true)
            .useAsyncTimeout(false)
            .build();
  }

  /**
   * Parses a template.
   *
   * @throws TemplateException naming the template and the line
   */
  public Template parse(String name, String source) {
    try {
      return engine.parse(source, HTML, name);
    } catch (StackOverflowError tooDeep) {
      throw new TemplateException("The template " + name + " is nested too deeply");
    }
  }

  /**
   * Renders a template with the top-level keys of {@code data} as its variables.
   *
   * @param owner the addon whose strings it sees; null for a layout
   * @throws RuntimeException if the template fails or passes a limit
   */
  public String render(Template template, Object data, Scope scope, @Nullable String owner) {
    StringBuilder out = new StringBuilder();
    TemplateInstance instance =
        template
            .data(data)
            .setAttribute(TemplateSymbols.ATTRIBUTE, new TemplateSymbols(scope, owner, template))
            .setAttribute(BudgetedLoop.BUDGET, new BudgetedLoop.Budget(steps));
    try {
      // Nothing here is asynchronous, so the stage is complete when it is returned.
      instance.consume(text -> append(out, text)).toCompletableFuture().join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
    return out.toString();
  }

  private void append(StringBuilder out, String text) {
    if (out.length() + text.length() > outputLimit) {
      throw new TemplateException(
          "A template's output is over " + outputLimit + " bytes (inlay.limits.fragment)");
    }
    out.append(text);
  }
}
