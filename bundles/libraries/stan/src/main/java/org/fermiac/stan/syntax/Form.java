package org.fermiac.stan.syntax;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The keyword of a declaration, which gives the kind of its values and any structure they have. */
public enum Form {
  INT(Type.Kind.INT, 0, 0),
  REAL(Type.Kind.REAL, 0, 0),
  VECTOR(Type.Kind.VECTOR, 1, 1),
  ROW_VECTOR(Type.Kind.ROW_VECTOR, 1, 1),
  MATRIX(Type.Kind.MATRIX, 2, 2),
  TUPLE(Type.Kind.TUPLE, 0, 0),
  SIMPLEX(Type.Kind.VECTOR, 1, 1),
  ORDERED(Type.Kind.VECTOR, 1, 1),
  POSITIVE_ORDERED(Type.Kind.VECTOR, 1, 1),
  UNIT_VECTOR(Type.Kind.VECTOR, 1, 1),
  SUM_TO_ZERO_VECTOR(Type.Kind.VECTOR, 1, 1),
  SUM_TO_ZERO_MATRIX(Type.Kind.MATRIX, 2, 2),
  COLUMN_STOCHASTIC_MATRIX(Type.Kind.MATRIX, 2, 2),
  ROW_STOCHASTIC_MATRIX(Type.Kind.MATRIX, 2, 2),
  CORR_MATRIX(Type.Kind.MATRIX, 1, 1),
  COV_MATRIX(Type.Kind.MATRIX, 1, 1),
  CHOLESKY_FACTOR_CORR(Type.Kind.MATRIX, 1, 1),
  CHOLESKY_FACTOR_COV(Type.Kind.MATRIX, 1, 2);

  private final Type.Kind kind;
  final int fewestSizes;
  final int mostSizes;

  Form(Type.Kind kind, int fewestSizes, int mostSizes) {
    this.kind = kind;
    this.fewestSizes = fewestSizes;
    this.mostSizes = mostSizes;
  }

  public Type.Kind kind() {
    return kind;
  }

  public String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether the elements are constrained jointly, as those of a simplex are. */
  public boolean isStructured() {
    return !name().equals(kind.name());
  }

  static @Nullable Form named(String word) {
    for (Form form : values()) {
      if (form.name().length() == word.length() && form.keyword().equals(word)) {
        return form;
      }
    }
    return null;
  }
}
