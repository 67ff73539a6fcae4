package dev.inlay.pages.theme;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.pages.comcode.Comcode;
import dev.inlay.pages.language.BundledPacks;
import dev.inlay.pages.markup.ComcodeScript;
import dev.inlay.pages.markup.Format;
import dev.inlay.pages.plan.Plan;
import dev.inlay.pages.symbol.Scope;
import dev.inlay.pages.symbol.SymbolFault;
import dev.inlay.pages.symbol.Symbols;
import io.quarkus.qute.CompletedStage;
import io.quarkus.qute.EngineBuilder;
import io.quarkus.qute.EvalContext;
import io.quarkus.qute.NamespaceResolver;
import io.quarkus.qute.RawString;
import io.quarkus.qute.Results;
import io.quarkus.qute.Template;
import io.quarkus.qute.TemplateException;
import io.quarkus.qute.ValueResolver;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives templates the symbols, the language strings and Comcode. */
final class TemplateSymbols {
  static final String ATTRIBUTE = "symbols";
  static final String SYMBOLS = "inlay";
  static final String STRINGS = "lang";

  private static final Set<String> COMCODE = Set.of("comcode", "basicComcode", "comcodeText");

  private final Scope scope;
  private final @Nullable String owner;
  private final Template template;

  /** For one rendering of a template that an addon owns, or of a layout. */
  TemplateSymbols(Scope scope, @Nullable String owner, Template template) {
    this.scope = scope;
    this.owner = owner;
    this.template = template;
  }

  static void addTo(EngineBuilder engine) {
    engine
        .addNamespaceResolver(
            NamespaceResolver.builder(SYMBOLS).resolve(call -> of(call).symbol(call)).build())
        .addNamespaceResolver(
            NamespaceResolver.builder(STRINGS).resolve(call -> of(call).string(call)).build())
        .addValueResolver(
            ValueResolver.builder()
                .appliesTo(
                    call -> COMCODE.contains(call.getName()) && !(call.getBase() instanceof Map))
                .resolveAsync(call -> CompletedStage.of(of(call).comcode(call)))
                .build());
  }

  private static TemplateSymbols of(EvalContext call) {
    return (TemplateSymbols) call.getAttribute(ATTRIBUTE);
  }

  private Object symbol(EvalContext call) {
    List<String> arguments = argumentsOf(call);
    Symbols.Symbol symbol = Symbols.find(call.getName());
    if (symbol == null) {
      Plan block = scope.app().symbol(call.getName(), arguments);
      return block == null
          ? Results.NotFound.from(call)
          : new RawString(scope.splice(block, () -> ""));
    }
    if (symbol.name().equals(Symbols.MEMBER_NAME)
        && isOnlyWritten(SYMBOLS + ":" + call.getName())) {
      return new RawString(scope.memberName());
    }
    try {
      Object value = symbol.call(scope, arguments);
      pay(Symbols.text(value));
      return value;
    } catch (SymbolFault unusable) {
      // One odd date in an addon's data must not cost the visitor the whole block.
      return arguments.isEmpty() ? "" : arguments.get(0);
    }
  }

  /** Whether the template does nothing with an expression but write it, so that a hole will do. */
  private boolean isOnlyWritten(String expression) {
    long used =
        template.getExpressions().stream()
            .filter(any -> any.toOriginalString().contains(expression))
            .count();
    return used
        == template
            .findNodes(
                node ->
                    node.isExpression()
                        && node.getExpressions().get(0).toOriginalString().equals(expression))
            .size();
  }

  private String string(EvalContext call) {
    List<String> arguments = argumentsOf(call);
    if (call.getName().equals("phrase") && arguments.size() == 1) {
      return pay(
          BundledPacks.phrases(key -> scope.app().string(null, key, scope.language()))
              .say(arguments.get(0)));
    }
    boolean named = call.getName().equals("get") && !arguments.isEmpty();
    String key = named ? arguments.get(0) : call.getName();
    return pay(
        requireNonNullElse(
            Symbols.string(scope, owner, key, arguments.subList(named ? 1 : 0, arguments.size())),
            key));
  }

  private Object comcode(EvalContext call) {
    String source = pay(textOf(call.getBase()));
    return switch (call.getName()) {
      case "comcodeText" -> Format.COMCODE.plainText(source);
      case "basicComcode" -> new RawString(ComcodeScript.value(source, Comcode.Kind.BASIC, scope));
      default -> new RawString(ComcodeScript.value(source, Comcode.Kind.VALUE, scope));
    };
  }

  private String pay(String text) {
    if (!scope.spend(1 + text.length())) {
      throw new TemplateException(
          "A template's symbols and Comcode are over inlay.limits.fragment");
    }
    return text;
  }

  /** Nothing here is asynchronous, so each stage is complete when it is returned. */
  private static List<String> argumentsOf(EvalContext call) {
    return call.getParams().stream()
        .map(param -> textOf(call.evaluate(param).toCompletableFuture().join()))
        .toList();
  }

  private static String textOf(@Nullable Object value) {
    return Results.isNotFound(value) ? "" : Symbols.text(value);
  }
}
