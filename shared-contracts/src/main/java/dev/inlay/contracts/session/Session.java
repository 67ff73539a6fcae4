package dev.inlay.contracts.session;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.access.Member;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A session at one moment. It never holds the identity provider's tokens.
 *
 * @param record names it for life; it is no secret, and opens nothing
 * @param signedInAt when the member last proved who they are, in seconds since the epoch
 * @param endsAt when its lifetime is up, in milliseconds since the epoch
 * @param values by addon, sticky ones among them
 * @param waiting whether a flash message or a sticky value waits for the next page
 * @param superseded whether the id that found it has a successor
 * @param renewalDue whether its member should be checked with the identity provider again
 */
public record Session(
    String record,
    @Nullable Member member,
    long signedInAt,
    long endsAt,
    String fingerprint,
    Map<String, ObjectNode> values,
    boolean waiting,
    boolean superseded,
    boolean renewalDue) {}
