package dev.inlay.pages.compose;

import dev.inlay.contracts.wire.InlayHeaders;
import dev.inlay.pages.addon.Addon;
import dev.inlay.pages.addon.AddonFailure;
import dev.inlay.pages.addon.Addons;
import dev.inlay.pages.addon.Answer;
import dev.inlay.pages.addon.Call;
import dev.inlay.pages.addon.Cancellation;
import dev.inlay.pages.addon.Credentials;
import dev.inlay.pages.addon.Facts;
import dev.inlay.pages.visit.Visit;
import dev.inlay.pages.world.AppView;
import io.vertx.core.Future;
import io.vertx.core.http.HttpHeaders;
import jakarta.inject.Singleton;
import java.net.URI;

/** Gets blocks from their addons. */
@Singleton
public final class Blocks {
  private static final CharSequence ACCEPT =
      HttpHeaders.createOptimized("text/html, " + InlayHeaders.VIEW_TYPE);

  private final Credentials credentials;
  private final SectionReader reader;

  Blocks(Credentials credentials, SectionReader reader) {
    this.credentials = credentials;
    this.reader = reader;
  }

  Future<Section> fetch(
      Visit visit, Facts facts, Addons.BlockDef def, URI address, Cancellation cancellation) {
    Addon addon = def.addon();
    return credentials
        .headers(addon, facts.narrowTo(def.block().cache()), visit.traceparent())
        .compose(
            headers ->
                addon
                    .channel()
                    .send(
                        Call.get(
                            address,
                            headers.add(HttpHeaders.ACCEPT, ACCEPT),
                            def.block().timeoutMs()),
                        cancellation))
        .compose(answer -> read(visit.app(), addon, address, (Answer.Whole) answer));
  }

  private Future<Section> read(AppView app, Addon addon, URI address, Answer.Whole answer) {
    if (answer.status() / 100 != 2) {
      return Future.failedFuture(
          new AddonFailure(AddonFailure.Kind.BAD_ANSWER, "it answered " + answer.status()));
    }
    return reader.read(app, addon, address, answer);
  }
}
