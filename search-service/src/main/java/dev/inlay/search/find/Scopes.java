package dev.inlay.search.find;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.SearchRules;
import dev.inlay.search.document.Owners;
import dev.inlay.search.index.Clause;
import dev.inlay.search.index.Label;
import dev.inlay.search.index.Scope;
import dev.inlay.search.site.Visitor;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns an app's rules and a visitor's groups into what they may see. */
public final class Scopes {
  private static final int MAX_SCOPES = 256;

  /** A guest has null for groups, which is not the same as a member of none. */
  private record Key(long rules, long owners, String app, @Nullable List<String> groups) {}

  private final Cache<Key, Editions> known = Caffeine.newBuilder().maximumSize(MAX_SCOPES).build();

  /** Throws a 404 if the visitor's app doesn't exist. */
  public static SearchRules.App appOf(SearchRules rules, Visitor visitor) {
    SearchRules.App app = rules.apps().get(visitor.app());
    if (app == null) {
      throw new ProblemException(404, new Fault("app", visitor.app(), "an app that exists"));
    }
    return app;
  }

  public Editions of(SearchRules rules, Owners owners, Visitor visitor) {
    List<String> groups = visitor.member() == null ? null : visitor.member().groups();
    SearchRules.App app = appOf(rules, visitor);
    return known.get(
        new Key(rules.revision(), owners.revision(), visitor.app(), groups),
        key ->
            Editions.of(
                new Scope(
                    List.of(
                        new Clause.Among(Label.APP, List.of(Label.ANY, key.app())),
                        new Clause.Among(Label.READER, Label.readersFor(groups)),
                        new Clause.Among(
                            Label.SOURCE,
                            Stream.concat(Stream.of(SearchRules.PLATFORM), app.addons().stream())
                                .flatMap(owners::sourcesOf)
                                .toList()),
                        new Clause.Among(Label.PLACE, places(app, visitor.member())))),
                app,
                owners));
  }

  /** The documents of every installed addon, whoever may see them. It is only for counting. */
  public static Scope everything(Owners owners) {
    return new Scope(
        List.of(
            new Clause.Among(
                Label.SOURCE,
                owners.byName().keySet().stream().flatMap(owners::sourcesOf).toList())));
  }

  private static List<String> places(SearchRules.App app, @Nullable Member member) {
    Stream<String> open =
        app.gates().stream()
            .filter(gate -> gate.rules().stream().allMatch(rule -> rule.admits(member)))
            .flatMap(gate -> gate.places().stream());
    return Stream.concat(Stream.of(Label.ANY), open).toList();
  }
}
