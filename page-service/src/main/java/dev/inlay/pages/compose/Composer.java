package dev.inlay.pages.compose;

import dev.inlay.pages.limits.Limits;
import dev.inlay.pages.media.MediaAddresses;
import dev.inlay.pages.routing.Target;
import dev.inlay.pages.visit.Visit;
import jakarta.inject.Singleton;

/** Starts compositions. */
@Singleton
public final class Composer {
  final Blocks blocks;
  final MediaAddresses media;
  final Limits limits;

  Composer(Blocks blocks, MediaAddresses media, Limits limits) {
    this.blocks = blocks;
    this.media = media;
    this.limits = limits;
  }

  /** Binds a page's layout and panels, which starts their blocks. */
  public Composition begin(Visit visit, Target target, String layout) {
    return new Composition(this, visit, target, layout);
  }
}
