package dev.inlay.admin.media;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.admin.api.Trees;
import dev.inlay.admin.screen.Visit;
import dev.inlay.contracts.text.Percent;
import java.util.List;
import java.util.regex.Pattern;

/** One of the app's files, by its name below the media folder. */
public record Media(String name) {
  static final String FOLDER = "media/";
  private static final Pattern PICTURE = Pattern.compile("(?i).*\\.(png|jpe?g|gif|webp|avif|svg)");

  /** As the API lists them. */
  static List<JsonNode> files(Visit visit) {
    return visit.api().all(visit.inApp("files")).stream()
        .filter(file -> Trees.text(file, "path").startsWith(FOLDER))
        .toList();
  }

  static Media of(JsonNode file) {
    return new Media(Trees.text(file, "path").substring(FOLDER.length()));
  }

  /** The names of the pictures among them. */
  public static List<String> pictures(Visit visit) {
    return files(visit).stream().map(Media::of).filter(Media::isPicture).map(Media::name).toList();
  }

  boolean isPicture() {
    return PICTURE.matcher(name).matches();
  }

  /** What a page writes for it. */
  public String address() {
    return "inlay:media:" + Percent.encodePath(name);
  }
}
