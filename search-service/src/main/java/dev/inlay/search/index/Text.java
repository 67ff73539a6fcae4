package dev.inlay.search.index;

import dev.inlay.search.document.Document;
import dev.inlay.search.text.Stemmer;
import dev.inlay.search.text.Words;
import java.util.EnumMap;
import java.util.Map;

/** The fields that hold a document's text, as terms with spaces between them. */
public enum Text {
  TITLE_STEMS,
  BODY_STEMS,
  /** Folded, but not stemmed, and in order: for phrases, prefixes and spelling. */
  TITLE_WORDS,
  BODY_WORDS;

  public boolean hasPositions() {
    return this == TITLE_WORDS || this == BODY_WORDS;
  }

  public static Map<Text, String> of(Document document) {
    Map<Text, String> fields = new EnumMap<>(Text.class);
    Stemmer stemmer = new Stemmer(document.language());
    analyse(document.title(), stemmer, TITLE_WORDS, TITLE_STEMS, fields);
    analyse(document.body(), stemmer, BODY_WORDS, BODY_STEMS, fields);
    return fields;
  }

  private static void analyse(
      String text, Stemmer stemmer, Text words, Text stems, Map<Text, String> fields) {
    StringBuilder folded = new StringBuilder();
    StringBuilder stemmed = new StringBuilder();
    for (Words.Word word : Words.of(text)) {
      folded.append(word.folded()).append(' ');
      if (!word.unspaced()) {
        stemmer.stems(word).forEach(stem -> stemmed.append(stem).append(' '));
      }
    }
    fields.put(words, folded.toString());
    fields.put(stems, stemmed.toString());
  }
}
