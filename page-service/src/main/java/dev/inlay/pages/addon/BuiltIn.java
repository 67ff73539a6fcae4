package dev.inlay.pages.addon;

import dev.inlay.contracts.manifest.Manifest;
import io.vertx.core.Future;
import java.net.URI;

/** An addon that lives in the page service. It is called, cached and themed like any other. */
public interface BuiltIn {
  /** The address that its manifest's paths resolve against. It can never be reached. */
  URI ADDRESS = URI.create("http://builtin.invalid/inlay.yaml");

  Manifest manifest();

  /** Answers on the caller's event loop, which it must not block. */
  Future<Answer> answer(Call call);

  /** The way to it. */
  default Channel channel() {
    return new Channel() {
      @Override
      public Future<Answer> send(Call call, Cancellation cancellation) {
        return Future.succeededFuture(call).compose(BuiltIn.this::answer);
      }

      @Override
      public boolean isLocal() {
        return true;
      }
    };
  }
}
