package dev.inlay.contracts.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MemberTest {
  @Test
  void survivesHeadersWhateverItsText() {
    Member member = new Member("a|1", "é\r\n100%", List.of("z", "a,b", "z"));
    Map<String, String> headers = new HashMap<>();
    member.write(headers::put);

    assertThat(headers).containsEntry("inlay-groups", "a%2Cb,z");
    assertThat(Member.read(headers::get)).isEqualTo(member);
  }

  @Test
  void groupsWithoutAUserAreAGuest() {
    assertThat(Member.read(Map.of("inlay-groups", "administrators")::get)).isNull();
  }
}
