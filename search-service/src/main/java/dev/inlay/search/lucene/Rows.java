package dev.inlay.search.lucene;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.json.Json;
import dev.inlay.search.document.Document;
import dev.inlay.search.index.Label;
import dev.inlay.search.index.Text;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.LongField;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.SortedDocValuesField;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.util.BytesRef;

/** A document as Lucene holds it. */
final class Rows {
  static final String KEY = "key";
  static final String RANK = "rank";

  static final String DATE = "date";
  static final String NEWEST = "newest";
  static final String TIE = "tie";
  static final String JSON = "json";

  private static final FieldType WORDS = text(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS);
  private static final FieldType STEMS = text(IndexOptions.DOCS_AND_FREQS);

  private Rows() {}

  private static FieldType text(IndexOptions options) {
    FieldType type = new FieldType();
    type.setIndexOptions(options);
    type.freeze();
    return type;
  }

  static List<IndexableField> of(Document document) {
    List<IndexableField> row = new ArrayList<>();
    row.add(new StringField(KEY, document.key(), Field.Store.NO));
    row.add(new NumericDocValuesField(RANK, document.rank()));
    if (document.deleted()) {
      return row;
    }
    row.add(new StoredField(JSON, Json.write(document)));
    row.add(new NumericDocValuesField(TIE, document.key().hashCode()));
    row.add(new NumericDocValuesField(NEWEST, requireNonNullElse(document.date(), Long.MIN_VALUE)));
    if (document.date() != null) {
      row.add(new LongField(DATE, document.date(), Field.Store.NO));
    }
    Text.of(document)
        .forEach(
            (field, terms) ->
                row.add(new Field(field.name(), terms, field.hasPositions() ? WORDS : STEMS)));
    for (Label label : Label.values()) {
      for (String value : label.of(document)) {
        row.add(new StringField(label.name(), value, Field.Store.NO));
        if (Label.FACETS.contains(label)) {
          row.add(new SortedDocValuesField(label.name(), new BytesRef(value)));
        }
      }
    }
    return row;
  }
}
