package dev.inlay.pages.compose;

import static java.util.Objects.requireNonNull;

import dev.inlay.contracts.cache.Tags;
import dev.inlay.contracts.manifest.Block;
import dev.inlay.contracts.manifest.Podlet;
import dev.inlay.contracts.session.SessionChange;
import dev.inlay.contracts.wire.InlayHeaders;
import dev.inlay.contracts.wire.Internal;
import dev.inlay.kit.purge.Purges;
import dev.inlay.pages.addon.Addon;
import dev.inlay.pages.addon.AddonFailure;
import dev.inlay.pages.addon.Answer;
import dev.inlay.pages.addon.Call;
import dev.inlay.pages.addon.Cancellation;
import dev.inlay.pages.addon.Credentials;
import dev.inlay.pages.addon.Podlets;
import dev.inlay.pages.addon.Registry;
import dev.inlay.pages.addon.SessionHeaders;
import dev.inlay.pages.cache.CacheSettings;
import dev.inlay.pages.cache.Fetched;
import dev.inlay.pages.cache.Reading;
import dev.inlay.pages.cache.SectionCache;
import dev.inlay.pages.cache.SectionKey;
import dev.inlay.pages.language.Rewordings;
import dev.inlay.pages.plan.Section;
import dev.inlay.pages.visit.Viewing;
import dev.inlay.pages.world.AppView;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Gets what blocks and screens render: from a cache if their policy allows, else from the addon.
 */
@Singleton
public final class Sections {
  private static final CharSequence ACCEPT =
      HttpHeaders.createOptimized("text/html, " + InlayHeaders.VIEW_TYPE);

  private static final CharSequence PURGE = HttpHeaders.createOptimized(InlayHeaders.PURGE);

  /** What differs between calling a block and calling a screen. */
  public interface Caller {
    /** The call, given new headers to add its own to. */
    Call call(MultiMap headers);

    /** Whether an answer goes into the page. Throws if it is a failure. */
    boolean isSection(Answer.Whole answer);
  }

  private final Credentials credentials;
  private final SectionReader reader;
  private final SectionCache cache;
  private final Purges purges;
  private final Registry registry;
  private final Rewordings rewordings;
  private final boolean caching;
  private final Map<Fetched.State, Counter> counts = new EnumMap<>(Fetched.State.class);

  Sections(
      Credentials credentials,
      SectionReader reader,
      SectionCache cache,
      Purges purges,
      Registry registry,
      Rewordings rewordings,
      CacheSettings settings,
      MeterRegistry metrics) {
    this.registry = registry;
    this.rewordings = rewordings;
    this.credentials = credentials;
    this.reader = reader;
    this.cache = cache;
    this.purges = purges;
    this.caching = settings.enabled();
    for (Fetched.State state : Fetched.State.values()) {
      counts.put(state, metrics.counter("inlay.cache.sections", "result", state.label()));
    }
  }

  /** Why nothing is cached for a visit; null if things are. */
  @Nullable String whyOff(Viewing visit) {
    if (!caching) {
      return "inlay.caching.enabled is false";
    }
    return visit.mustSee() > purges.table().head()
        ? "this replica has not heard of the visitor's last change"
        : null;
  }

  Future<Fetched> block(Viewing visit, String addressTag, Source source, Block block) {
    return fetch(visit, addressTag, source, new BlockCaller(source.address(), block.timeoutMs()));
  }

  /** The result has a reading if its answer goes into the page. */
  public Future<Fetched> fetch(Viewing visit, String addressTag, Source source, Caller caller) {
    SectionKey key = source.key();
    String off = whyOff(visit);
    Function<Cancellation, Future<Fetched>> call =
        cancellation -> call(visit, source, caller, cancellation);
    Future<Fetched> fetched;
    if (key == null) {
      fetched = call.apply(visit.cancellation());
    } else if (off != null) {
      fetched = call.apply(visit.cancellation()).map(live -> live.because(off));
    } else {
      fetched =
          cache.get(
              new SectionCache.Ask(
                  key, addressTag, visit.wants(Internal.REPLAN), visit.cancellation(), call));
    }
    return fetched.compose(
        found -> {
          requireNonNull(counts.get(found.state())).increment();
          return read(visit.app(), source, caller, found);
        });
  }

  private Future<Fetched> call(
      Viewing visit, Source source, Caller caller, Cancellation cancellation) {
    return send(visit, source, caller::call, cancellation)
        .compose(
            answer ->
                changeSession(visit, source, Fetched.live(answer, null, "it has no cache policy"))
                    .compose(found -> read(visit.app(), source, caller, found)));
  }

  /** Makes one call, past the caches, and does the purges that its answer asks for. */
  public Future<Answer> send(
      Viewing visit, Source source, Function<MultiMap, Call> call, Cancellation cancellation) {
    Addon addon = source.addon();
    return Future.succeededFuture(HttpHeaders.headers())
        .map(headers -> call.apply(complete(headers, visit, source)))
        .compose(
            made ->
                credentials.send(
                    addon,
                    source.facts(),
                    source.options(),
                    visit.traceparent(),
                    made,
                    cancellation))
        .compose(
            answer -> {
              Podlet podlet = addon.manifest().podlet();
              if (podlet != null && Podlets.isOutdated(podlet, answer)) {
                registry.refresh(addon.name());
              }
              return purgeFor(visit, answer).map(answer);
            });
  }

  private static MultiMap complete(MultiMap headers, Viewing visit, Source source) {
    if (source.session()) {
      headers.add(InlayHeaders.SESSION, visit.session().headerFor(source.addon()));
    }
    String origin = source.policy() == null ? visit.origin() : null;
    if (origin != null && source.addon().channel().isLocal()) {
      headers.add(Internal.ORIGIN, origin);
    }
    Podlet podlet = source.addon().manifest().podlet();
    return podlet == null
        ? headers
        : Podlets.describe(headers, podlet, source.facts(), visit.app().routes().prefix(), origin);
  }

  /** A cached call is made for whoever comes first, so it has no say in anyone's session. */
  private Future<Fetched> changeSession(Viewing visit, Source source, Fetched found) {
    SessionChange change =
        source.policy() == null
            ? SessionHeaders.read(source.addon().name(), found.answer().headers())
            : null;
    if (change == null) {
      return Future.succeededFuture(found);
    }
    return rewordings
        .of(visit.app(), source.addon(), source.facts().language())
        .map(
            words -> {
              visit.session().change(change.reworded(words));
              return found;
            });
  }

  private Future<Void> purgeFor(Viewing visit, Answer answer) {
    List<String> tags =
        answer.headers().contains(PURGE)
            ? Tags.parse(answer.headers().getAll(InlayHeaders.PURGE))
            : List.of();
    return tags.isEmpty()
        ? Future.succeededFuture()
        : purges.purgeEventually(tags).onSuccess(number -> visit.purged(number, tags)).mapEmpty();
  }

  /** Makes a section of an answer, unless there is one that is right for this app as it is now. */
  private Future<Fetched> read(AppView app, Source source, Caller caller, Fetched found) {
    Reading known = found.reading();
    boolean current =
        known != null
            && known.appRevision() == app.revision()
            && known.filesRevision() == app.files().revision();
    if (current || !(found.answer() instanceof Answer.Whole whole) || !caller.isSection(whole)) {
      return Future.succeededFuture(found);
    }
    return reader
        .read(app, source, whole)
        .compose(section -> retitle(app, source, section), Sections::unreadable)
        .map(
            section -> {
              Reading made = new Reading(section, app.revision(), app.files().revision());
              if (found.kept() != null) {
                found.kept().remember(made);
              }
              return found.with(made);
            });
  }

  private Future<Section> retitle(AppView app, Source source, Section section) {
    String title = section.title();
    return title == null
        ? Future.succeededFuture(section)
        : rewordings
            .of(app, source.addon(), source.facts().language())
            .map(words -> new Section(section.plan(), section.assets(), words.apply(title)));
  }

  private static Future<Section> unreadable(Throwable failure) {
    return Future.failedFuture(
        failure instanceof AddonFailure
            ? failure
            : new AddonFailure(AddonFailure.Kind.BAD_ANSWER, String.valueOf(failure.getMessage())));
  }

  private record BlockCaller(URI address, int timeoutMs) implements Caller {
    @Override
    public Call call(MultiMap headers) {
      return Call.get(address, headers.add(HttpHeaders.ACCEPT, ACCEPT), timeoutMs);
    }

    @Override
    public boolean isSection(Answer.Whole answer) {
      if (answer.status() / 100 != 2) {
        throw new AddonFailure(AddonFailure.Kind.BAD_ANSWER, "it answered " + answer.status());
      }
      return true;
    }
  }
}
