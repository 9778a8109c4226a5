package org.fermiac.engine.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fermiac.core.InputException;
import org.jspecify.annotations.Nullable;

/**
 * An ordered JSON object. Values are text, numbers, booleans, nulls, lists and objects. A number
 * that is not finite is written as null. It stands on Jackson's streaming layer alone, since the
 * data binder would add a tenth of a second to every command.
 */
public final class JsonObject {
  private static final JsonFactory FACTORY = new JsonFactory();

  private final Map<String, @Nullable Object> members = new LinkedHashMap<>();

  /** A key is absent, or holds a value of another type. */
  public static final class ShapeException extends InputException {
    private static final long serialVersionUID = 1L;

    ShapeException(String key) {
      super("\"" + key + "\" is missing or has the wrong type");
    }
  }

  public static JsonObject of(Map<String, ?> values) {
    JsonObject object = new JsonObject();
    values.forEach(object::put);
    return object;
  }

  /** Reads text that {@link #toString} wrote. */
  public static JsonObject parse(String text) throws IOException {
    try (JsonParser parser = FACTORY.createParser(text)) {
      if (parser.nextToken() == JsonToken.START_OBJECT
          && read(parser) instanceof JsonObject object) {
        return object;
      }
      throw new IOException("it does not hold a JSON object");
    } catch (com.fasterxml.jackson.core.JsonProcessingException e) {
      throw new IOException("it is not valid JSON", e);
    }
  }

  public JsonObject put(String key, @Nullable Object value) {
    members.put(key, value);
    return this;
  }

  /** Puts a number that must come back as it was: one that is not finite is written as text. */
  public JsonObject putExact(String key, double value) {
    return put(key, Double.isFinite(value) ? (Object) value : Double.toString(value));
  }

  public Set<String> keys() {
    return Collections.unmodifiableSet(members.keySet());
  }

  /** Whether the key is present and not null. */
  public boolean has(String key) {
    return members.get(key) != null;
  }

  public String text(String key) {
    return as(String.class, key, members.get(key));
  }

  public boolean flag(String key) {
    return as(Boolean.class, key, members.get(key));
  }

  public long whole(String key) {
    return as(Number.class, key, members.get(key)).longValue();
  }

  public int integer(String key) {
    return as(Number.class, key, members.get(key)).intValue();
  }

  /** A number, or NaN if the key is null or absent. */
  public double number(String key) {
    return toDouble(key, members.get(key));
  }

  public JsonObject object(String key) {
    return as(JsonObject.class, key, members.get(key));
  }

  public List<JsonObject> objects(String key) {
    return list(key).stream().map(item -> as(JsonObject.class, key, item)).toList();
  }

  public List<String> texts(String key) {
    return list(key).stream().map(item -> as(String.class, key, item)).toList();
  }

  public double[] numbers(String key) {
    return members.get(key) instanceof double[] array
        ? array.clone()
        : list(key).stream().mapToDouble(item -> toDouble(key, item)).toArray();
  }

  /** Every member, as text. */
  public Map<String, String> asTexts() {
    Map<String, String> texts = new LinkedHashMap<>();
    keys().forEach(key -> texts.put(key, text(key)));
    return texts;
  }

  /** Every member, as a number. */
  public Map<String, Double> asNumbers() {
    Map<String, Double> numbers = new LinkedHashMap<>();
    keys().forEach(key -> numbers.put(key, number(key)));
    return numbers;
  }

  /** The object as indented JSON. */
  @Override
  public String toString() {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = FACTORY.createGenerator(text)) {
      out.setPrettyPrinter(
          new DefaultPrettyPrinter(
                  Separators.createDefaultInstance()
                      .withObjectFieldValueSpacing(Separators.Spacing.AFTER))
              .withObjectIndenter(new DefaultIndenter("  ", "\n")));
      write(out, this);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** An absent list reads as empty, so that later formats can add lists. */
  private List<?> list(String key) {
    return has(key) ? as(List.class, key, members.get(key)) : List.of();
  }

  private static <T> T as(Class<T> type, String key, @Nullable Object value) {
    if (value == null || !type.isInstance(value)) {
      throw new ShapeException(key);
    }
    return type.cast(value);
  }

  private static double toDouble(String key, @Nullable Object value) {
    if (value == null) {
      return Double.NaN;
    }
    if (value instanceof String text && List.of("NaN", "Infinity", "-Infinity").contains(text)) {
      return Double.parseDouble(text);
    }
    return as(Number.class, key, value).doubleValue();
  }

  private static @Nullable Object read(JsonParser parser) throws IOException {
    switch (parser.currentToken()) {
      case START_OBJECT -> {
        JsonObject object = new JsonObject();
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
          parser.nextToken();
          object.put(key, read(parser));
        }
        return object;
      }
      case START_ARRAY -> {
        List<@Nullable Object> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          items.add(read(parser));
        }
        return items;
      }
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> {
        return parser.getNumberValue();
      }
      case VALUE_TRUE, VALUE_FALSE -> {
        return parser.getBooleanValue();
      }
      case VALUE_STRING -> {
        return parser.getText();
      }
      default -> {
        return null;
      }
    }
  }

  private static void write(JsonGenerator out, @Nullable Object value) throws IOException {
    if (value instanceof JsonObject object) {
      write(out, object.members);
    } else if (value instanceof Map<?, ?> map) {
      out.writeStartObject();
      for (Map.Entry<?, ?> member : map.entrySet()) {
        out.writeFieldName(String.valueOf(member.getKey()));
        write(out, member.getValue());
      }
      out.writeEndObject();
    } else if (value instanceof Collection<?> items) {
      out.writeStartArray();
      for (Object item : items) {
        write(out, item);
      }
      out.writeEndArray();
    } else if (value instanceof double[] numbers) {
      write(out, Arrays.stream(numbers).boxed().toList());
    } else if (value == null || (value instanceof Double number && !Double.isFinite(number))) {
      out.writeNull();
    } else if (value instanceof Number || value instanceof Boolean) {
      out.writeObject(value);
    } else {
      out.writeString(value.toString());
    }
  }
}
