package dev.inlay.registry.events;

import dev.inlay.contracts.manifest.Names;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import org.jspecify.annotations.Nullable;

/** Which dead letters a call is about. A null picks all. */
record Selection(@Nullable String addon, @Nullable String subscription, @Nullable Long id) {
  /**
   * Reads a call's query.
   *
   * @param caller the addon that asks, which is held to its own; null for an administrator
   */
  static Selection of(
      @Nullable String caller, @Nullable String addon, @Nullable String subscription) {
    if (addon != null && !Names.SLUG.matcher(addon).matches()) {
      throw new ProblemException(400, new Fault("addon", addon, Names.SLUG_EXPECTED));
    }
    if (subscription != null && !Names.IDENTIFIER.matcher(subscription).matches()) {
      throw new ProblemException(
          400, new Fault("subscription", subscription, Names.IDENTIFIER_EXPECTED));
    }
    if (caller != null && addon != null && !addon.equals(caller)) {
      throw new ProblemException(403, new Fault("addon", addon, "the calling addon, " + caller));
    }
    return new Selection(caller == null ? addon : caller, subscription, null);
  }

  static Selection one(@Nullable String caller, String id) {
    if (!id.matches("[0-9]{1,18}")) {
      throw unknown(id);
    }
    return new Selection(caller, null, Long.valueOf(id));
  }

  static ProblemException unknown(String id) {
    return new ProblemException(404, new Fault("id", id, "the id of a dead letter"));
  }

  /** For a change to many, so that a mistyped query can't reach every addon's. */
  Selection ofOneAddon() {
    if (addon == null) {
      throw new ProblemException(
          400, new Fault("addon", null, "the name of the addon whose dead letters are meant"));
    }
    return this;
  }

  boolean includes(Subscriber subscriber) {
    return (addon == null || addon.equals(subscriber.addon()))
        && (subscription == null || subscription.equals(subscriber.name()));
  }
}
