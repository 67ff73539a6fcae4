package dev.inlay.polls.screen;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.ws.rs.core.Response;
import org.junit.jupiter.api.Test;

class ScreensTest {
  @Test
  void aCountedVoteThanksTheMemberAndPurges() {
    Response answer = Screens.voted(3);

    assertThat(answer.getStatus()).isEqualTo(303);
    assertThat(answer.getHeaderString("Location")).isEqualTo("inlay:site:polls:view:3");
    assertThat(answer.getHeaderString("Inlay-Flash"))
        .isEqualTo("Thank%20you.%20Your%20vote%20is%20counted.");
    assertThat(answer.getHeaderString("Inlay-Purge")).isEqualTo("polls poll:3");
  }

  @Test
  void aSecondVoteWarnsAndPurgesNothing() {
    Response answer = Screens.votedBefore(3);

    assertThat(answer.getStatus()).isEqualTo(303);
    assertThat(answer.getHeaderString("Location")).isEqualTo("inlay:site:polls:view:3");
    assertThat(answer.getHeaderString("Inlay-Flash"))
        .isEqualTo("You%20have%20already%20voted%20in%20this%20poll.; level=warn");
    assertThat(answer.getHeaderString("Inlay-Purge")).isNull();
  }
}
