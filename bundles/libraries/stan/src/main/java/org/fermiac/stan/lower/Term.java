package org.fermiac.stan.lower;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.fermiac.stan.syntax.Type;

/** The value of an expression while it is being lowered. */
sealed interface Term permits Tensor, Term.Tuple {

  /** A tuple. An array of tuples is kept as a tuple of arrays. */
  record Tuple(List<Term> parts) implements Term {}

  default Tensor tensor() {
    return (Tensor) this;
  }

  /** The tensors in this term, in order. */
  default List<Tensor> leaves() {
    return this instanceof Tuple tuple
        ? tuple.parts.stream().flatMap(part -> part.leaves().stream()).toList()
        : List.of(tensor());
  }

  default Term map(UnaryOperator<Tensor> change) {
    return this instanceof Tuple tuple
        ? new Tuple(tuple.parts.stream().map(part -> part.map(change)).toList())
        : change.apply(tensor());
  }

  /** Builds a term of a type from its tensors, each of which is asked for with its own type. */
  static Term build(Type type, Function<Type, Tensor> leaf) {
    return type.isTuple()
        ? new Tuple(
            type.parts().stream().map(part -> build(part.array(type.arrayRank()), leaf)).toList())
        : leaf.apply(type);
  }

  /** The types of the tensors in a term of this type. */
  static List<Type> leafTypes(Type type) {
    return type.isTuple()
        ? type.parts().stream()
            .flatMap(part -> leafTypes(part.array(type.arrayRank())).stream())
            .toList()
        : List.of(type);
  }
}
