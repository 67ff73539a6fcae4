package dev.inlay.pages.compose;

import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.plan.Token;
import dev.inlay.contracts.text.Html;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A finished page as text, for a preview. Its forms get no tokens.
 *
 * @param content the main content alone
 * @param failures why the blocks of that content that failed did
 */
public record Flattened(String html, String content, List<String> failures) {
  static Flattened of(List<Piece> page, List<Piece> main, @Nullable Member member) {
    return new Flattened(
        new Writer(member).write(page).toString(),
        new Writer(member).write(main).toString(),
        Placement.in(main)
            .map(block -> block.failure)
            .filter(Objects::nonNull)
            .map(failure -> String.valueOf(failure.getMessage()))
            .toList());
  }

  private static final class Writer {
    private final @Nullable Member member;
    private final StringBuilder out = new StringBuilder();
    private final Set<String> assets = new HashSet<>();
    private boolean hidden;

    Writer(@Nullable Member member) {
      this.member = member;
    }

    StringBuilder write(List<Piece> pieces) {
      for (Piece piece : pieces) {
        if (piece instanceof Placement block) {
          write(block.pieces());
        } else if (piece instanceof Piece.Personal own) {
          fill(own.token().kind());
        } else if (piece instanceof Piece.Run run && !hidden) {
          out.append(run.bytes());
        } else if (piece instanceof Piece.Once once && assets.add(once.asset().address())) {
          out.append(once.asset().html());
        }
      }
      return out;
    }

    private void fill(Token.Kind kind) {
      switch (kind) {
        case IF_MEMBER -> hidden = member == null;
        case IF_GUEST -> hidden = member != null;
        case END_IF -> hidden = false;
        case MEMBER_NAME -> out.append(hidden || member == null ? "" : Html.escape(member.name()));
        default -> {}
      }
    }
  }
}
