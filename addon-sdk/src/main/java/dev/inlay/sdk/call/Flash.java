package dev.inlay.sdk.call;

import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.wire.InlayHeaders;
import jakarta.inject.Singleton;

/** Messages that the visitor's next page shows once, as text. */
@Singleton
public final class Flash {
  private final Call call;

  Flash(Call call) {
    this.call = call;
  }

  public void inform(String text) {
    call.add(InlayHeaders.FLASH, Percent.encode(text));
  }

  public void notice(String text) {
    call.add(InlayHeaders.FLASH, Percent.encode(text) + "; level=notice");
  }

  public void warn(String text) {
    call.add(InlayHeaders.FLASH, Percent.encode(text) + "; level=warn");
  }
}
