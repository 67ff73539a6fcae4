package dev.inlay.content.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.inlay.content.schema.Column;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * The kinds of file that may be uploaded. The name's extension picks one, and the first bytes must
 * bear it out. None of them can run a script in a browser, so HTML and SVG are not among them.
 */
public final class FileTypes {
  /** As much of a file as {@link #check} looks at. */
  static final int HEAD = 512;

  private static final String ZIP = "PK(\\x03\\x04|\\x05\\x06)";
  private static final String OLE = "\\xD0\\xCF\\x11\\xE0";
  private static final String TEXT =
      "(\\xFF\\xFE|\\xFE\\xFF|[^\\x00]*$|([^\\x00]\\x00){4}|(\\x00[^\\x00]){4})";
  private static final String OFFICE = "application/vnd.openxmlformats-officedocument.";
  private static final String OPEN_DOCUMENT = "application/vnd.oasis.opendocument.";
  private static final Map<String, Type> KNOWN = new TreeMap<>();

  private record Type(String mediaType, Pattern start) {}

  static {
    add("png", "image/png", "\\x89PNG");
    add("jpg jpeg", "image/jpeg", "\\xFF\\xD8\\xFF");
    add("gif", "image/gif", "GIF8[79]a");
    add("webp", "image/webp", "RIFF....WEBP");
    add("avif", "image/avif", "....ftypavi");
    add("pdf", "application/pdf", ".*%PDF-");
    add("zip", "application/zip", ZIP);
    add("gz tgz", "application/gzip", "\\x1F\\x8B");
    add("7z", "application/x-7z-compressed", "7z\\xBC\\xAF");
    add("epub", "application/epub+zip", ZIP);
    add("docx", OFFICE + "wordprocessingml.document", ZIP);
    add("xlsx", OFFICE + "spreadsheetml.sheet", ZIP);
    add("pptx", OFFICE + "presentationml.presentation", ZIP);
    add("odt", OPEN_DOCUMENT + "text", ZIP);
    add("ods", OPEN_DOCUMENT + "spreadsheet", ZIP);
    add("odp", OPEN_DOCUMENT + "presentation", ZIP);
    add("doc", "application/msword", OLE);
    add("xls", "application/vnd.ms-excel", OLE);
    add("mp3", "audio/mpeg", "(ID3|\\xFF[\\xE0-\\xFF])");
    add("ogg", "audio/ogg", "OggS");
    add("wav", "audio/wav", "RIFF....WAVE");
    add("mp4", "video/mp4", "....ftyp");
    add("webm", "video/webm", "\\x1A\\x45\\xDF\\xA3");
    add("txt md log", "text/plain", TEXT);
    add("csv", "text/csv", TEXT);
    add("json", "application/json", TEXT);
    add("bin", "application/octet-stream", "");
  }

  private FileTypes() {}

  private static void add(String extensions, String mediaType, String start) {
    for (String extension : extensions.split(" ", -1)) {
      KNOWN.put(extension, new Type(mediaType, Pattern.compile(start, Pattern.DOTALL)));
    }
  }

  /** Those that a column takes. */
  public static List<String> extensions(Column column) {
    return KNOWN.keySet().stream()
        .filter(each -> column.choices().isEmpty() || column.choices().contains(each))
        .toList();
  }

  /** The file's media type. Throws a 422 if the column doesn't take it. */
  static String check(Column column, String name, byte[] head) {
    String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    Type type = KNOWN.get(extension);
    if (type == null || !name.contains(".") || !extensions(column).contains(extension)) {
      throw refusal(
          column, name, "a file of one of the types " + String.join(", ", extensions(column)));
    }
    if (head.length == 0) {
      throw refusal(column, name, "a file that is not empty");
    }
    if (!type.start().matcher(new String(head, ISO_8859_1)).lookingAt()) {
      throw refusal(column, name, "a file that holds what its name says: " + type.mediaType());
    }
    return type.mediaType();
  }

  private static ProblemException refusal(Column column, String name, String expected) {
    return new ProblemException(422, new Fault(column.name(), name, expected));
  }
}
