package dev.inlay.content.file;

import static dev.inlay.content.Schemas.*;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class FilesTest {
  @Test
  void aFileMustBeOfAnAllowedTypeAndHoldWhatItsNameSays() {
    byte[] pdf = "%PDF-1.7".getBytes(UTF_8);
    assertThat(FileTypes.check(column("file"), "A.PDF", pdf)).isEqualTo("application/pdf");
    assertThatThrownBy(() -> FileTypes.check(column("file"), "a.png", pdf))
        .hasMessageContaining("what its name says");
    assertThatThrownBy(() -> FileTypes.check(column("file"), "a.html", pdf))
        .hasMessageContaining("one of the types");
    assertThatThrownBy(() -> FileTypes.check(column("{type: file, choices: [png]}"), "a.pdf", pdf))
        .hasMessageEndingWith("types png");
  }

  @Test
  void aRangeIsHeldToTheFile() {
    assertThat(Span.asked("bytes=2-4", 10)).isEqualTo(new Span(2, 3));
    assertThat(Span.asked("bytes=7-99", 10)).isEqualTo(new Span(7, 3));
    assertThat(Span.asked("bytes=-99", 10)).isEqualTo(new Span(0, 10));
    assertThat(Span.asked("bytes=10-", 10)).isEqualTo(new Span(10, 0));
    assertThat(Span.asked("bytes=4-2", 10)).isNull();
    assertThat(Span.asked("bytes=0-1,4-5", 10)).isNull();
  }
}
