package dev.inlay.e2e.bench;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The blocks' HTML: seeded, on one line, with about as many tags and as much repetition as a list
 * of articles.
 */
final class Blocks {
  static final int USUAL_BYTES = 4_096;

  private Blocks() {}

  static String of(int number, int bytes) {
    Random random = new Random(number);
    StringBuilder html = new StringBuilder("<section id=\"block-" + number + "\">");
    String end = "</section>";
    while (true) {
      String article =
          "<article class=\"teaser\"><h2><a href=\"/news/"
              + random.nextInt(10_000)
              + "\">"
              + words(random, 5)
              + "</a></h2><p>"
              + words(random, 30)
              + "</p></article>";
      int room = bytes - html.length() - end.length();
      if (article.length() > room) {
        return html.append(words(random, room), 0, room).append(end).toString();
      }
      html.append(article);
    }
  }

  private static String words(Random random, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> word((int) Math.pow(2_000, random.nextDouble())))
        .collect(Collectors.joining(" "));
  }

  /** Common words are short, as in a language. */
  private static String word(int rank) {
    Random letters = new Random(rank);
    return letters
        .ints(2 + Integer.toString(rank).length() + letters.nextInt(3), 0, 16)
        .mapToObj(i -> "etaoinshrdlucmfw".substring(i, i + 1))
        .collect(Collectors.joining());
  }
}
