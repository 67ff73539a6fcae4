package dev.inlay.pages.addon;

import dev.inlay.contracts.manifest.Addresses;
import dev.inlay.contracts.manifest.Param;
import dev.inlay.contracts.manifest.Screen;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.text.Query;
import dev.inlay.pages.routing.Target;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checks a call's parameters against what its addon declared, and builds its address. */
public final class Arguments {
  private static final Pattern CLIMBS = Pattern.compile("(?s)(.*[/\\\\])?\\.\\.?([/\\\\;].*)?");

  private Arguments() {}

  /**
   * The query with each declared value in its one spelling, and defaults added. What isn't declared
   * passes as it is.
   *
   * @throws ProblemException a 400 that lists every value that is wrong or missing
   */
  public static Query check(Map<String, Param> declared, Query given) {
    if (declared.isEmpty()) {
      return given;
    }
    List<Fault> faults = new ArrayList<>();
    List<Query.Pair> pairs = new ArrayList<>();
    for (Query.Pair pair : given.pairs()) {
      Param param = declared.get(pair.key());
      String value = param == null ? pair.value() : param.normalize(pair.value());
      if (value != null) {
        pairs.add(new Query.Pair(pair.key(), value));
      } else if (param != null && !pair.value().isEmpty()) {
        // A form sends a field that was left blank as an empty value, which counts as none.
        faults.add(new Fault(pair.key(), pair.value(), param.expected()));
      }
    }
    declared.forEach((name, param) -> addIfMissing(name, param, pairs, faults));
    if (!faults.isEmpty()) {
      throw new ProblemException(Problem.of(400, faults));
    }
    return new Query(pairs);
  }

  private static void addIfMissing(
      String name, Param param, List<Query.Pair> pairs, List<Fault> faults) {
    if (pairs.stream().anyMatch(pair -> pair.key().equals(name))
        || faults.stream().anyMatch(f -> f.field().equals(name))) {
      return;
    }
    if (param.defaultValue() != null) {
      pairs.add(new Query.Pair(name, param.defaultValue()));
    } else if (param.required()) {
      faults.add(new Fault(name, null, param.expected()));
    }
  }

  /** A block's address. HTML folds attribute names to lower case, so they match in any case. */
  public static URI forBlock(Addons.BlockDef def, Query params) {
    Map<String, Param> declared = def.block().params();
    List<Query.Pair> pairs = new ArrayList<>();
    for (Query.Pair pair : params.pairs()) {
      String name =
          declared.keySet().stream()
              .filter(pair.key()::equalsIgnoreCase)
              .findFirst()
              .orElse(pair.key());
      pairs.add(new Query.Pair(name, pair.value()));
    }
    return withQuery(def.address(), check(declared, new Query(pairs)).sorted());
  }

  /**
   * A screen's address. Values go into the placeholders of its path, and the rest into the query.
   *
   * @throws ProblemException a 400 for a wrong value, or a 404 if the path needs one that is
   *     missing
   */
  public static URI forScreen(Addon addon, Screen screen, Target target) {
    Query query = check(screen.params(), Query.EMPTY.with("id", target.id()).with(target.query()));
    List<String> args = target.args();
    Matcher placeholder = Addresses.PLACEHOLDER.matcher(screen.path());
    StringBuilder path = new StringBuilder();
    Set<String> used = new HashSet<>();
    while (placeholder.find()) {
      String name = placeholder.group(1);
      used.add(name);
      placeholder.appendReplacement(
          path,
          name.equals("args")
              ? args.stream().map(arg -> segment("arg", arg)).collect(Collectors.joining("/"))
              : segment(name, query.first(name)));
    }
    placeholder.appendTail(path);
    // Every value of a name in the path is dropped, so an addon can't be shown two different ids.
    Query rest = query.without(used::contains);
    for (String arg : used.contains("args") ? List.<String>of() : args) {
      rest = rest.with("arg", arg);
    }
    return withQuery(addon.resolve(path.toString()), rest);
  }

  private static String segment(String name, @Nullable String value) {
    if (value == null || value.isEmpty()) {
      throw new ProblemException(404, new Fault(name, null, "it in the address"));
    }
    if (CLIMBS.matcher(value).matches()) {
      throw new ProblemException(
          400, new Fault(name, value, "a value that doesn't step through folders"));
    }
    return Percent.encode(value);
  }

  private static URI withQuery(URI address, Query query) {
    if (query.pairs().isEmpty()) {
      return address;
    }
    String own = address.getRawQuery() == null ? "" : address.getRawQuery() + "&";
    return URI.create(
        address.getScheme()
            + "://"
            + address.getRawAuthority()
            + address.getRawPath()
            + "?"
            + own
            + query.suffix().substring(1));
  }
}
