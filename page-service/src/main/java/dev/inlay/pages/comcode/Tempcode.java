package dev.inlay.pages.comcode;

import dev.inlay.contracts.text.Html;
import dev.inlay.pages.plan.Plan;
import dev.inlay.pages.symbol.Scope;
import dev.inlay.pages.symbol.SymbolFault;
import dev.inlay.pages.symbol.Symbols;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Works out a tree's symbols, strings and directives. What they give is text, never markup. */
final class Tempcode {
  private final Source source;
  private final Scope scope;

  Tempcode(Source source, Scope scope) {
    this.source = source;
    this.scope = scope;
  }

  /** The same nodes with no call or directive left, but for holes. */
  List<Node> expand(List<Node> nodes) {
    List<Node> out = new ArrayList<>(nodes.size());
    nodes.forEach(node -> expand(node, out));
    return out;
  }

  private void expand(Node node, List<Node> out) {
    if (node instanceof Node.Call call) {
      call(call, out);
    } else if (node instanceof Node.Directive directive) {
      direct(directive, out);
    } else if (node instanceof Node.Tag tag) {
      Node.Opening opening = tag.opening();
      Map<String, List<Node>> attributes = new LinkedHashMap<>();
      opening.attributes().forEach((name, value) -> attributes.put(name, expand(value)));
      out.add(
          new Node.Tag(
              new Node.Opening(opening.name(), attributes, opening.at(), opening.end()),
              expand(tag.children()),
              tag.closeAt(),
              tag.end()));
    } else {
      out.add(node);
    }
  }

  private void direct(Node.Directive directive, List<Node> out) {
    List<String> arguments = texts(directive.start());
    Optional<Boolean> holds =
        arguments.size() != 2
            ? Optional.empty()
            : switch (arguments.get(0)) {
              case "IF" -> Optional.of(Symbols.isTrue(arguments.get(1)));
              case "IF_EMPTY" -> Optional.of(arguments.get(1).isBlank());
              case "IF_NON_EMPTY" -> Optional.of(!arguments.get(1).isBlank());
              default -> Optional.empty();
            };
    if (holds.isEmpty()) {
      out.add(
          asText(
              directive.start(),
              "the directives are IF, IF_EMPTY and IF_NON_EMPTY, each with one value"));
    }
    if (holds.orElse(true) || scope.isChecking()) {
      directive.children().forEach(child -> expand(child, out));
    }
    if (holds.isEmpty()) {
      out.add(new Node.Value(sourceOf(directive.end())));
    }
  }

  private void call(Node.Call call, List<Node> out) {
    try {
      if (call.sigil() == '!') {
        String text = Symbols.string(scope, null, call.name(), texts(call));
        out.add(
            text == null ? asText(call, "no language pack has this string") : value(call, text));
      } else if (!call.name().isEmpty()) {
        symbol(call, out);
      }
    } catch (SymbolFault fault) {
      out.add(asText(call, String.valueOf(fault.getMessage())));
    }
  }

  private void symbol(Node.Call call, List<Node> out) {
    Symbols.Symbol symbol = Symbols.find(call.name());
    if (symbol == null) {
      List<String> arguments = texts(call);
      out.add(
          scope.app().symbol(call.name(), arguments) == null
              ? asText(call, "there is no such symbol")
              : new Node.Hole(call, arguments));
      return;
    }
    symbol.check(call.arguments().size());
    boolean asItIs = Escapers.changeNothing(call.escapers());
    if (symbol.name().equals("?")) {
      List<Node> chosen = choose(call);
      out.addAll(asItIs ? chosen : List.of(value(call, plain(chosen))));
    } else if (symbol.name().equals(Symbols.MEMBER_NAME) && asItIs) {
      out.add(new Node.Hole(call, List.of()));
    } else {
      String text = Symbols.text(symbol.call(scope, texts(call)));
      if (!text.isEmpty()) {
        out.add(value(call, text));
      }
    }
  }

  /** Only the branch that is taken is worked out, so the other adds no dimension. */
  private List<Node> choose(Node.Call call) {
    List<List<Node>> arguments = call.arguments();
    int taken = Symbols.isTrue(plain(expand(arguments.get(0)))) ? 1 : 2;
    if (scope.isChecking() && 3 - taken < arguments.size()) {
      expand(arguments.get(3 - taken));
    }
    return taken >= arguments.size()
        ? List.of()
        : expand(arguments.get(taken)).stream()
            .map(node -> node instanceof Node.Text text ? new Node.Value(text.text()) : node)
            .toList();
  }

  private List<String> texts(Node.Call call) {
    return call.arguments().stream().map(argument -> plain(expand(argument))).toList();
  }

  /** Expanded nodes as text. */
  String plain(List<Node> nodes) {
    StringBuilder out = new StringBuilder();
    for (Node node : nodes) {
      if (node instanceof Node.Text text) {
        out.append(Entities.decode(text.text()));
      } else if (node instanceof Node.Value value) {
        out.append(value.text());
      } else if (node instanceof Node.Hole hole) {
        out.append(textOf(hole));
      } else if (node instanceof Node.Tag tag) {
        out.append(plain(tag.children()));
      }
    }
    return out.toString();
  }

  /** The HTML that marks a hole. */
  String mark(Node.Hole hole) {
    Plan block =
        Symbols.find(hole.call().name()) != null
            ? null
            : scope.app().symbol(hole.call().name(), hole.arguments());
    return block == null
        ? scope.memberName()
        : scope.splice(block, () -> Html.escape(textOf(hole)));
  }

  private String textOf(Node.Hole hole) {
    Symbols.Symbol symbol = Symbols.find(hole.call().name());
    return symbol != null
        ? Symbols.text(symbol.call(scope, hole.arguments()))
        : asText(hole.call(), "an addon's symbol can stand only in running text").text();
  }

  private Node.Value value(Node.Call call, String text) {
    String escaped = Escapers.apply(call.escapers(), text);
    if (scope.spend(escaped.length())) {
      return new Node.Value(escaped);
    }
    scope.warn(
        source.lineOf(call.at()),
        "Symbols give more text than inlay.limits.fragment allows, so the rest give none");
    return new Node.Value("");
  }

  private Node.Value asText(Node.Call call, String why) {
    scope.warn(
        source.lineOf(call.at()),
        source.quote(call.at(), call.end()).strip() + " is shown as text: " + why);
    return new Node.Value(sourceOf(call));
  }

  private String sourceOf(Node.Call call) {
    return source.text.substring(call.at(), call.end());
  }
}
