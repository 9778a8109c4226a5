package org.fermiac.markov;

import org.fermiac.core.Estimate;
import org.fermiac.core.Finding;
import org.fermiac.core.Output;

/** An output for moves that are no part of what a chain shows. */
public enum Silence implements Output {
  OUTPUT;

  @Override
  public void draw(double[] point) {}

  @Override
  public void statistic(String name, double value) {}

  @Override
  public void evidence(Estimate logEvidence) {}

  @Override
  public void figure(String name, double value) {}

  @Override
  public void progress(String name, double value) {}

  @Override
  public void finding(Finding finding) {}
}
