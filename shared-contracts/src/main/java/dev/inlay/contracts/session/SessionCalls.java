package dev.inlay.contracts.session;

import dev.inlay.contracts.access.Member;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The session service's internal calls: each is a POST of one record, answered with another. */
public final class SessionCalls {
  private static final String ROOT = "/internal/v1/sessions/";

  /** {@link Open} gives {@link Result}. */
  public static final String OPEN = ROOT + "open";

  /** The last {@link Changes#head} gives the next {@link Changes}. */
  public static final String CHANGES = ROOT + "changes";

  /** {@link Commit} gives {@link Result}. */
  public static final String COMMIT = ROOT + "commit";

  /** {@link SignIn} gives {@link Result}. */
  public static final String SIGN_IN = ROOT + "sign-in";

  /** {@link End} gives the {@link Token} of a session that it ended. */
  public static final String END = ROOT + "end";

  /** {@link Renewal} gives a {@link Token}. */
  public static final String RENEW = ROOT + "renew";

  /** {@link Claim} gives {@link Replay}. */
  public static final String CLAIM = ROOT + "claim";

  /** {@link Outcome} gives {@link Replay}. */
  public static final String OUTCOME = ROOT + "outcome";

  /** {@link Incidents} gives their count. */
  public static final String LOG = ROOT + "log";

  /** Marks a response to a call that ended sessions. */
  public static final String ENDED_HEADER = "inlay-sessions-ended";

  private SessionCalls() {}

  /** Where a request came from. */
  public record Client(String address, String agent, String fingerprint) {}

  /** Finds a session by its id, which counts as using it. */
  public record Open(String app, String id) {}

  /**
   * The records that have changed or ended since the last call.
   *
   * @param whole false if the log no longer reaches back that far, so that any may have
   */
  public record Changes(long head, List<String> records, boolean whole) {}

  /**
   * Settles one request.
   *
   * @param id the one that the request came with
   * @param record null to make a session. One that has ended is never made again.
   * @param counted whether the request counts towards a rotation
   * @param page whether it is a page, and takes the flash messages and ends the sticky values
   */
  public record Commit(
      String app,
      SessionPolicy policy,
      Client client,
      @Nullable String id,
      @Nullable String record,
      List<SessionChange> changes,
      boolean counted,
      boolean page) {}

  /**
   * Makes a member's session, and ends the one before it at once.
   *
   * @param providerSession the identity provider's own name for the sign-in
   */
  public record SignIn(
      String app,
      SessionPolicy policy,
      Client client,
      @Nullable String previous,
      Member member,
      long signedInAt,
      String providerSession,
      String refreshToken) {}

  /**
   * What a call left.
   *
   * @param session null if there is none
   * @param id the one to send to the visitor, if it is not the one they have
   * @param refusal why nothing was changed, if a limit was passed
   */
  public record Result(
      @Nullable Session session,
      @Nullable String id,
      List<Flash> flashes,
      @Nullable String refusal) {}

  /** Ends sessions by the first of these that is given. */
  public record End(
      @Nullable String record, @Nullable String providerSession, @Nullable String user) {}

  /**
   * With only a record, claims a renewal that is due, and gets the refresh token if it was first.
   * With the rest, stores what the renewal brought.
   */
  public record Renewal(String record, @Nullable Member member, @Nullable String refreshToken) {}

  /** A refresh token; empty if there is none to give. */
  public record Token(String refreshToken) {}

  /** Asks to be the one request that sends a form, for this many seconds. */
  public record Claim(String key, long seconds) {}

  /** What came of a form. With no result its claim is given up, and it may be sent again. */
  public record Outcome(String key, long seconds, @Nullable FormResult result) {}

  /** Where a form led, if it led anywhere, and the cookies that came with that. */
  public record FormResult(@Nullable String location, List<String> cookies) {}

  /** Whether a claim was won; if not, the winner's result once there is one. */
  public record Replay(boolean won, @Nullable FormResult result) {}

  /** Lines for the security log. */
  public record Incidents(List<Incident> lines) {}
}
