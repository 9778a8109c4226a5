package org.fermiac.check;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fermiac.core.Estimate;
import org.fermiac.diagnosis.Words;

/** Tests whether a method of point estimation ends at the known optimum. */
final class Optimum {
  private static final int RUNS = 10;

  /**
   * A stopping rule leaves the estimate short by this share of its size, or of 1 if that is more.
   */
  private static final double TOLERANCE = 0.05;

  private Optimum() {}

  static boolean isKnown(Testbed testbed) {
    return variables(testbed).findAny().isPresent();
  }

  static Verdict test(Session session, Testbed testbed) {
    return Sequential.test(
        session.falseAlarmRate,
        growth -> stage(session, testbed, growth),
        all ->
            "Runs from dispersed starts end at the known optimum, to within "
                + Words.number(
                    all.stream()
                        .mapToDouble(each -> Math.abs(each.estimate() - each.truth()))
                        .max()
                        .orElseThrow(),
                    2)
                + " on average.",
        seen ->
            "The runs do not end at the optimum: "
                + seen
                + ". Common causes: a stopping rule that fires too early, or a wrong objective.");
  }

  private static IntStream variables(Testbed testbed) {
    return IntStream.range(0, testbed.model().variables().list().size())
        .filter(v -> testbed.known().optimum(v).isPresent());
  }

  private static List<Deviation> stage(Session session, Testbed testbed, int growth) {
    Observer observer = new Observer(testbed.model(), session.random);
    int count = observer.logDensityIndex();
    List<Sample> samples = new ArrayList<>();
    while (samples.size() < growth * RUNS) {
      Trial trial = session.start(testbed.model(), Repeats.draws(session.subject));
      samples.add(
          new Sample(
              session.subject,
              trial,
              observer,
              count,
              (observed, row) -> System.arraycopy(observed, 0, row, 0, count)));
      trial.complete();
    }
    return variables(testbed)
        .mapToObj(
            v -> {
              double truth = testbed.known().optimum(v).orElseThrow();
              double[] ends =
                  samples.stream().mapToDouble(sample -> sample.marginal(v).mean()).toArray();
              return Deviation.ofMean(
                  testbed.model().variables().list().get(v).name(),
                  ends,
                  new Estimate(truth, 0),
                  TOLERANCE * Math.max(1, Math.abs(truth)),
                  1);
            })
        .toList();
  }
}
