package dev.inlay.search.serve;

import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.Listing;
import dev.inlay.contracts.wire.SearchRules;
import dev.inlay.kit.service.QuietLog;
import dev.inlay.search.document.Owners;
import dev.inlay.search.find.Finder;
import dev.inlay.search.find.Merge;
import dev.inlay.search.find.Question;
import dev.inlay.search.find.Results;
import dev.inlay.search.find.Scopes;
import dev.inlay.search.index.Clause;
import dev.inlay.search.index.Search;
import dev.inlay.search.log.Follower;
import dev.inlay.search.site.Blocking;
import dev.inlay.search.site.Installed;
import dev.inlay.search.site.PageService;
import dev.inlay.search.site.Visitor;
import dev.inlay.search.text.Typed;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.vertx.core.Future;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.store.AlreadyClosedException;
import org.apache.lucene.util.IOFunction;

/** Answers questions, for the API and for the results page alike. */
@Singleton
public final class Searching {
  private static final QuietLog LOG = new QuietLog(Searching.class);

  /** One visitor, with the rules and the addons that hold for their whole request. */
  public record Context(Visitor visitor, SearchRules rules, Owners owners) {
    public SearchRules.App app() {
      return Scopes.appOf(rules, visitor);
    }
  }

  /** A title that fits what has been typed, and where it leads. */
  public record Suggestion(String title, String url) {}

  private final Follower follower;
  private final PageService pages;
  private final Installed installed;
  private final Timer queries;
  private final Scopes scopes = new Scopes();
  private final Blocking workers =
      new Blocking("search-query", Math.max(4, 2 * Runtime.getRuntime().availableProcessors()));

  Searching(Indexing indexing, PageService pages, Installed installed, MeterRegistry metrics) {
    this.follower = indexing.follower();
    this.pages = pages;
    this.installed = installed;
    this.queries = metrics.timer("inlay.search.queries");
  }

  /** For a call of the gateway's, which says what writes it has seen. */
  Future<Context> contextAt(Visitor visitor, long site, long addons) {
    return pages
        .rulesAt(site, addons)
        .compose(
            rules -> installed.atLeast(addons).map(owners -> new Context(visitor, rules, owners)));
  }

  /** For a call of the page service's, which has seen them itself. */
  public Future<Context> latestContext(Visitor visitor) {
    return pages
        .latestRules()
        .compose(rules -> installed.atLeast(0).map(owners -> new Context(visitor, rules, owners)));
  }

  public Future<Results> search(Context context, Question question) {
    Visitor visitor = context.visitor();
    Typed typed = Typed.parse(question.text());
    List<String> sources = typed.wanted().isEmpty() ? List.of() : context.app().live();
    Future<PageService.Live> live =
        sources.isEmpty()
            ? Future.succeededFuture(PageService.Live.NONE)
            : pages.askLive(visitor, sources, typed.text(), Merge.liveLimit());
    Timer.Sample began = Timer.start();
    return ask(published -> finder(published, context).find(question, !sources.isEmpty()))
        .compose(
            own ->
                live.compose(
                    answers ->
                        workers.run(() -> Merge.of(question, own, answers, visitor.language()))))
        .compose(results -> place(context, results))
        .onComplete(either -> began.stop(queries));
  }

  public Future<Listing<Suggestion>> suggest(Context context, String text) {
    return ask(published -> finder(published, context).suggest(text))
        .compose(results -> place(context, results))
        .map(
            results ->
                new Listing<>(
                    results.hits().stream()
                        .map(hit -> new Suggestion(hit.title(), hit.url()))
                        .toList(),
                    null));
  }

  /** How many documents the index holds of the addons that are installed. */
  Future<Long> count() {
    Clause.All any = new Clause.All(List.of(), List.of());
    return installed
        .atLeast(0)
        .compose(
            owners ->
                ask(
                    published ->
                        published
                            .index()
                            .search(
                                new Search(
                                    Scopes.everything(owners), any, List.of(), false, 0, 0, false))
                            .total()));
  }

  private Finder finder(Follower.Published published, Context context) {
    return new Finder(
        published,
        scopes.of(context.rules(), context.owners(), context.visitor()),
        context.visitor().language());
  }

  private Future<Results> place(Context context, Results results) {
    return pages
        .addresses(context.rules().revision(), context.visitor(), results.links())
        .map(results::at);
  }

  private <T> Future<T> ask(IOFunction<Follower.Published, T> query) {
    return workers.run(
        () -> {
          try {
            try {
              return query.apply(published());
            } catch (AlreadyClosedException replacedMeanwhile) {
              return query.apply(published());
            }
          } catch (IOException | IndexOutOfBoundsException | IllegalStateException failure) {
            LOG.warn("A query failed in the index: " + failure, "none");
            follower.suspect();
            throw new ProblemException(503, "The search index can't be read. Try again shortly.");
          }
        });
  }

  private Follower.Published published() {
    Follower.Published published = follower.published();
    if (published == null) {
      throw new ProblemException(
          503, "The search index is being built, or can't be reached. Try again shortly.");
    }
    return published;
  }
}
