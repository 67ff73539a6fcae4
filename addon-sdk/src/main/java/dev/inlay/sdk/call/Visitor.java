package dev.inlay.sdk.call;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.contracts.access.Member;
import jakarta.inject.Singleton;
import jakarta.ws.rs.ForbiddenException;
import java.util.List;
import java.util.Optional;

/**
 * Whom the call is for, as its token proves. A cached call is told only what it varies on, so to it
 * everyone may look like a guest.
 */
@Singleton
public final class Visitor {
  private final Call call;

  Visitor(Call call) {
    this.call = call;
  }

  /** Throws in a webhook or a lifecycle callback, which are for no one app. */
  public String app() {
    return text("app").orElseThrow(() -> new IllegalStateException("This call is for no one app."));
  }

  /** Empty for a guest. */
  public Optional<Member> member() {
    return text("sub").map(id -> new Member(id, text("name").orElse(""), groups()));
  }

  /** The member. For a guest it throws, which answers 403. */
  public Member requireMember() {
    return member().orElseThrow(ForbiddenException::new);
  }

  public List<String> groups() {
    return texts("groups");
  }

  /** Whether they have one of the privileges that the addon declares. */
  public boolean may(String privilege) {
    return texts("privileges").contains(privilege);
  }

  public Optional<String> language() {
    return text("language");
  }

  /** {@code mobile}, {@code tablet} or {@code desktop}. */
  public Optional<String> device() {
    return text("device");
  }

  /** The page being composed, such as {@code site:about}. */
  public Optional<String> page() {
    return text("page");
  }

  private Optional<String> text(String claim) {
    return Optional.ofNullable(call.facts().claims().path(claim).textValue())
        .filter(text -> !text.isEmpty());
  }

  private List<String> texts(String claim) {
    return call.facts().claims().path(claim).valueStream().map(JsonNode::asText).toList();
  }
}
