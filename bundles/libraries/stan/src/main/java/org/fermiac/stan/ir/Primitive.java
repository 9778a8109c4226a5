package org.fermiac.stan.ir;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A function of one to three reals that a static Java method computes.
 *
 * @param partials how to build the derivative with respect to each argument
 */
public record Primitive(String name, Class<?> owner, String method, List<Partial> partials) {
  /** Builds a partial derivative. */
  public interface Partial {
    Node of(Builder code, Operands at);
  }

  /** The arguments and result of an operation, fetched only if a derivative asks for them. */
  public interface Operands {
    Node argument(int index);

    Node result();

    default Node x() {
      return argument(0);
    }

    default Node y() {
      return argument(1);
    }
  }

  private static final ClassValue<Map<String, Method>> METHODS =
      new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> type) {
          Map<String, Method> methods = new HashMap<>();
          for (Method method : type.getMethods()) {
            if (Arrays.stream(method.getParameterTypes())
                .allMatch(parameter -> parameter == double.class)) {
              methods.put(method.getName(), method);
            }
          }
          return methods;
        }
      };

  public int arity() {
    return partials.size();
  }

  /** Whether the derivative with respect to an argument is zero wherever it exists. */
  public boolean isFlatIn(int argument) {
    return partials.get(argument) == Primitives.FLAT;
  }

  /** Calls the method that compiled code calls. */
  public double evaluate(double a, double b, double c) {
    Method target = requireNonNull(METHODS.get(owner).get(method), method);
    try {
      return (double) target.invoke(null, Arrays.copyOf(new Object[] {a, b, c}, arity()));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name + " failed", e);
    }
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Primitive primitive && name.equals(primitive.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
