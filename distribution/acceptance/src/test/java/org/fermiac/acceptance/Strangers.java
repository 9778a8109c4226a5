package org.fermiac.acceptance;

/** Source texts of plug-ins that others might write. */
final class Strangers {
  static final String CLASS = "stranger.Walk";

  private Strangers() {}

  static String sampler(String id, String name) {
    return sampler(id, '"' + name + '"', "");
  }

  /**
   * A random-walk sampler. Its proposal is a class of its own, first loaded by the first step.
   *
   * @param name a Java expression
   * @param members further members of the class
   */
  static String sampler(String id, String name, String members) {
    return """
        package stranger;

        import org.fermiac.core.*;

        public class Walk implements Sampler {
          public Descriptor descriptor() { return Descriptor.of("@ID@", @NAME@, "A test."); }
          @MEMBERS@
          public Chain start(Context context) {
            return new MarkovChain() {
              double[] x = context.startingPoint();
              public boolean step(Output out) {
                double[] y = Proposal.from(x, context);
                double logRatio = context.density().logDensity(y) - context.density().logDensity(x);
                if (Math.log(context.random().nextDouble()) < logRatio) x = y;
                out.draw(x);
                return true;
              }
              public void place(int walker, double[] point) { x = point.clone(); }
              public void persist(State state) { x = state.reals("x", x); }
            };
          }
          static class Proposal {
            static double[] from(double[] x, Context context) {
              double[] y = x.clone();
              for (int i = 0; i < y.length; i++) y[i] += context.normal();
              return y;
            }
          }
        }
        """
        .replace("@ID@", id)
        .replace("@NAME@", name)
        .replace("@MEMBERS@", members);
  }

  /** A library whose one method tells its version. */
  static String library(String version) {
    return "package shared.lib; public class Lib { public static String version() { return \""
        + version
        + "\"; } }";
  }
}
