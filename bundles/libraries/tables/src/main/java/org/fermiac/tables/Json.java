package org.fermiac.tables;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.fermiac.core.InputException;

/**
 * Reads a user's JSON. Comments, trailing commas, single quotes, {@code NaN} and {@code Infinity}
 * are accepted, as they have one meaning. A repeated key, or text after the value, is refused.
 */
public final class Json {
  private static final ObjectMapper MAPPER =
      new ObjectMapper(
          JsonFactory.builder()
              .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
              .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
              .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES)
              .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
              .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
              .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
              .streamReadConstraints(
                  StreamReadConstraints.builder().maxNestingDepth(Limits.NESTING).build())
              .build());

  private Json() {}

  /** The one value in a file. */
  public static JsonNode read(Path file) {
    return parse(TextFiles.read(file), TextFiles.name(file));
  }

  /** The one value in {@code text}, which messages call {@code source}. */
  public static JsonNode parse(String text, String source) {
    try (JsonParser parser = MAPPER.createParser(text)) {
      try {
        if (parser.nextToken() == null) {
          throw new InputException(source + " is empty. It should hold JSON.");
        }
        JsonNode value = MAPPER.readTree(parser);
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
