package org.fermiac.stan.syntax;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A type as a declaration gives it, with sizes and constraints.
 *
 * @param sizes those of an element, one for each of its dimensions
 * @param bounds keyed by {@code lower}, {@code upper}, {@code offset} and {@code multiplier}
 * @param <E> how expressions are represented
 */
public record Declared<E>(
    Form form, List<E> arraySizes, List<E> sizes, Map<String, E> bounds, List<Declared<E>> parts) {

  public Type type() {
    return new Type(form.kind(), arraySizes.size(), parts.stream().map(Declared::type).toList());
  }

  public boolean isConstrained() {
    return form.isStructured()
        || !bounds.isEmpty()
        || parts.stream().anyMatch(Declared::isConstrained);
  }

  /** The same declaration with other array dimensions. */
  public Declared<E> inArray(List<E> newSizes) {
    return new Declared<>(form, newSizes, sizes, bounds, parts);
  }

  /** The same declaration with its expressions translated. */
  public <R> Declared<R> map(Function<E, R> size, Function<E, R> bound) {
    List<R> outer = arraySizes.stream().map(size).toList();
    List<R> inner = sizes.stream().map(size).toList();
    Map<String, R> mapped = new LinkedHashMap<>();
    bounds.forEach((key, value) -> mapped.put(key, bound.apply(value)));
    return new Declared<>(
        form, outer, inner, mapped, parts.stream().map(part -> part.map(size, bound)).toList());
  }
}
