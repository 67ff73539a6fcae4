package dev.inlay.pages.customize;

import dev.inlay.contracts.manifest.Names;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.pages.files.SiteFile;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The kinds of file, by their paths within a theme or an app. */
enum FilePath {
  SETTINGS("theme\\.yaml"),
  LAYOUT("layouts/" + Names.SLUG + "\\.html"),
  TEMPLATE(
      "templates/"
          + Names.SLUG
          + "/"
          + Names.TEMPLATE
          + "(@[\\p{L}\\p{N}\\p{M}_./-]{1,320})?\\.html"),
  MEDIA("media(/[^./\\\\\\p{Cntrl}][^/\\\\\\p{Cntrl}]{0,254}+){1,32}"),
  PACK("languages/" + Names.LANGUAGE + "\\.ini");

  static final int MAX_TEXT = 1 << 20;
  static final int MAX_MEDIA = 8 << 20;
  static final int MAX_ON_DISK = 32 << 20;

  private static final int MAX_LENGTH = 500;

  private final Pattern shape;

  FilePath(String shape) {
    this.shape = Pattern.compile(shape);
  }

  boolean fits(String path) {
    return path.length() <= MAX_LENGTH && !path.contains("/.") && shape.matcher(path).matches();
  }

  /** The kind of a path in a theme, or a 422. */
  static FilePath inTheme(String path) {
    return among(
        path,
        "theme.yaml, layouts/NAME.html, templates/ADDON/NAME.html or media/PATH",
        SETTINGS,
        LAYOUT,
        TEMPLATE,
        MEDIA);
  }

  /** The kind of a path in an app, or a 422. */
  static FilePath inApp(String path) {
    return among(path, "media/PATH or a language pack such as languages/nl.ini", MEDIA, PACK);
  }

  private static FilePath among(String path, String expected, FilePath... kinds) {
    return Arrays.stream(kinds)
        .filter(kind -> kind.fits(path))
        .findFirst()
        .orElseThrow(
            () ->
                new ProblemException(
                    422,
                    new Fault("path", path, expected + ", with no name that starts with a dot")));
  }

  /** A request's body as a file of this kind, or a 413. Keep this off event loops. */
  SiteFile read(String path, byte @Nullable [] body) {
    byte[] content = body == null ? new byte[0] : body;
    int limit = this == MEDIA ? MAX_MEDIA : MAX_TEXT;
    if (content.length > limit) {
      throw new ProblemException(
          413, new Fault(path, content.length + " bytes", "at most " + limit + " bytes"));
    }
    return SiteFile.of(path, content);
  }
}
