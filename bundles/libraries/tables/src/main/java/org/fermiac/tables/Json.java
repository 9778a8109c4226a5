package org.fermiac.tables;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.fermiac.core.InputException;

/**
 * Reads a user's JSON. Comments, trailing commas, single quotes, {@code NaN} and {@code Infinity}
 * are accepted, as they have one meaning. A repeated key, or text after the value, is refused.
 */
public final class Json {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNestingDepth(Limits.NESTING).build())
          .build();

  private Json() {}

  /** The one value in a file. */
  public static JsonNode read(Path file) {
    return parse(TextFiles.read(file), TextFiles.name(file));
  }

  /** The one value in {@code text}, which messages call {@code source}. */
  public static JsonNode parse(String text, String source) {
    try (JsonParser parser = FACTORY.createParser(text)) {
      try {
        if (parser.nextToken() == null) {
          throw new InputException(source + " is empty. It should hold JSON.");
        }
        JsonNode value = tree(parser);
        if (parser.nextToken() != null) {
          throw invalid(source, parser.currentTokenLocation(), "More follows the first value");
        }
        return value;
      } catch (JsonProcessingException e) {
        JsonLocation at = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
        throw invalid(source, at, withoutJargon(String.valueOf(e.getOriginalMessage())));
      }
    } catch (IOException e) {
      throw new UncheckedIOException("A string cannot fail to be read", e);
    }
  }

  /** Jackson's ObjectMapper would do this too, after loading some 300 classes. */
  private static JsonNode tree(JsonParser parser) throws IOException {
    JsonNodeFactory nodes = JsonNodeFactory.instance;
    return switch (parser.currentToken()) {
      case START_OBJECT -> {
        ObjectNode object = nodes.objectNode();
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
          parser.nextToken();
          object.set(key, tree(parser));
        }
        yield object;
      }
      case START_ARRAY -> {
        ArrayNode array = nodes.arrayNode();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          array.add(tree(parser));
        }
        yield array;
      }
      case VALUE_NUMBER_INT ->
          switch (parser.getNumberType()) {
            case INT -> nodes.numberNode(parser.getIntValue());
            case LONG -> nodes.numberNode(parser.getLongValue());
            default -> nodes.numberNode(parser.getBigIntegerValue());
          };
      case VALUE_NUMBER_FLOAT -> nodes.numberNode(parser.getDoubleValue());
      case VALUE_TRUE, VALUE_FALSE -> nodes.booleanNode(parser.getBooleanValue());
      case VALUE_STRING -> nodes.textNode(parser.getText());
      default -> nodes.nullNode();
    };
  }

  private static InputException invalid(String source, JsonLocation at, String problem) {
    return new InputException(
        source
            + ", line "
            + at.getLineNr()
            + ", column "
            + at.getColumnNr()
            + ": this is not valid JSON. "
            + problem
            + ".");
  }

  /** Jackson's messages name its own classes and switches, which a user cannot act on. */
  private static String withoutJargon(String message) {
    return message
        .replaceAll("\\[Source: [^;]*; line: (\\d+)[^\\]]*\\]", "line $1")
        .replaceAll(", from `[^`]*`", "")
        .replaceAll("(?s): enable `.*", "")
        .replace("Unexpected end-of-input", "It ends too early");
  }
}
