package org.fermiac.workbench.views;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.swing.text.Segment;
import org.fermiac.stan.StanLanguage;
import org.fife.ui.rsyntaxtextarea.AbstractTokenMaker;
import org.fife.ui.rsyntaxtextarea.Token;
import org.fife.ui.rsyntaxtextarea.TokenMap;
import org.fife.ui.rsyntaxtextarea.TokenTypes;
import org.jspecify.annotations.Nullable;

/** Splits a line of Stan into the pieces that the editor colours. */
final class StanTokens extends AbstractTokenMaker {
  private static final Pattern PIECE =
      Pattern.compile(
          "(?<line>//.*|#(?!include).*)|(?<block>/\\*)|(?<text>\"[^\"]*\"?)|(?<number>(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?)|(?<word>\\w+)|(?<space>\\s+)|(?<bracket>[(){}\\[\\]])|.",
          Pattern.DOTALL);

  private volatile Map<String, Integer> words = Map.of();

  /** Loads the language's words, which takes too long for the Swing thread. */
  void learnWords() {
    Map<String, Integer> found = new HashMap<>();
    StanLanguage.functions().forEach(name -> found.put(name, TokenTypes.FUNCTION));
    StanLanguage.types().forEach(name -> found.put(name, TokenTypes.DATA_TYPE));
    StanLanguage.keywords().forEach(name -> found.put(name, TokenTypes.RESERVED_WORD));
    words = found;
  }

  @Override
  public TokenMap getWordsToHighlight() {
    return new TokenMap();
  }

  @Override
  public Token getTokenList(Segment text, int initialType, int startOffset) {
    resetTokenList();
    String line = text.toString();
    Matcher piece = PIECE.matcher(line);
    boolean inComment = initialType == TokenTypes.COMMENT_MULTILINE;
    int at = 0;
    while (at < line.length() && piece.find(at)) {
      int end = piece.end();
      int type = TokenTypes.COMMENT_MULTILINE;
      if (inComment || piece.group("block") != null) {
        int close = line.indexOf("*/", inComment ? at : end);
        inComment = close < 0;
        end = inComment ? line.length() : close + 2;
      } else {
        type = type(piece);
      }
      addToken(text, text.offset + at, text.offset + end - 1, type, startOffset + at);
      at = end;
    }
    if (!inComment) {
      addNullToken();
    } else if (line.isEmpty()) {
      addToken(text, text.offset, text.offset - 1, TokenTypes.COMMENT_MULTILINE, startOffset);
    }
    return firstToken;
  }

  private int type(Matcher piece) {
    if (piece.group("word") != null) {
      return words.getOrDefault(piece.group(), TokenTypes.IDENTIFIER);
    } else if (piece.group("line") != null) {
      return TokenTypes.COMMENT_EOL;
    } else if (piece.group("text") != null) {
      return TokenTypes.LITERAL_STRING_DOUBLE_QUOTE;
    } else if (piece.group("number") != null) {
      return TokenTypes.LITERAL_NUMBER_FLOAT;
    } else if (piece.group("bracket") != null) {
      return TokenTypes.SEPARATOR;
    }
    return piece.group("space") != null ? TokenTypes.WHITESPACE : TokenTypes.OPERATOR;
  }

  @Override
  public boolean getCurlyBracesDenoteCodeBlocks(int language) {
    return true;
  }

  @Override
  public boolean getShouldIndentNextLineAfter(@Nullable Token token) {
    return token != null && token.isSingleChar('{');
  }
}
