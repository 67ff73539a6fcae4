package dev.inlay.contracts.access;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.wire.InlayHeaders;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Someone who is signed in.
 *
 * @param id the identity provider's subject, which never changes
 * @param name what to call them on a page
 * @param groups sorted, so that equal sets give equal cache keys
 */
public record Member(String id, String name, List<String> groups) {
  public static final String ADMINISTRATORS = "administrators";
  public static final String EDITORS = "editors";

  /** Starts the group of an addon's own client at the identity provider. Its name follows. */
  public static final String ADDON_GROUP = "addon:";

  public Member {
    groups = groups.size() < 2 ? List.copyOf(groups) : groups.stream().distinct().sorted().toList();
  }

  public boolean isIn(String group) {
    return groups.contains(group);
  }

  /** The addon whose own client this is; null for a person. */
  public @Nullable String addon() {
    return groups.stream()
        .filter(group -> group.startsWith(ADDON_GROUP))
        .map(group -> group.substring(ADDON_GROUP.length()))
        .findFirst()
        .orElse(null);
  }

  /** Throws a 403 for anyone but an administrator. */
  public static void requireAdministrator(@Nullable Member member) {
    if (member == null || !member.isIn(ADMINISTRATORS)) {
      throw new ProblemException(403, "This call is for members of " + ADMINISTRATORS + ".");
    }
  }

  /** Reads the member from a call's headers; null for a guest. */
  public static @Nullable Member read(Function<String, @Nullable String> headers) {
    String id = headers.apply(InlayHeaders.USER);
    if (id == null) {
      return null;
    }
    String name = requireNonNullElse(headers.apply(InlayHeaders.USER_NAME), "");
    List<String> groups =
        Arrays.stream(requireNonNullElse(headers.apply(InlayHeaders.GROUPS), "").split(",", -1))
            .filter(group -> !group.isEmpty())
            .map(Percent::decode)
            .toList();
    return new Member(Percent.decode(id), Percent.decode(name), groups);
  }

  /** The member in the claims of a token that Inlay called an addon with; null if it names none. */
  public static @Nullable Member ofClaims(JsonNode claims) {
    return claims.hasNonNull("sub")
        ? new Member(
            claims.get("sub").asText(),
            claims.path("name").asText(),
            claims.path("groups").valueStream().map(JsonNode::asText).toList())
        : null;
  }

  /** Writes the headers that {@link #read} reads. */
  public void write(BiConsumer<String, String> headers) {
    headers.accept(InlayHeaders.USER, Percent.encode(id));
    headers.accept(InlayHeaders.USER_NAME, Percent.encode(name));
    headers.accept(InlayHeaders.GROUPS, groupsHeader(groups));
  }

  public static String groupsHeader(List<String> groups) {
    StringJoiner header = new StringJoiner(",");
    groups.forEach(group -> header.add(Percent.encode(group)));
    return header.toString();
  }
}
