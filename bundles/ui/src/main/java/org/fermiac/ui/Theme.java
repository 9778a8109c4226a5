package org.fermiac.ui;

import java.awt.Color;
import java.awt.Font;

/**
 * The colours and type of figures.
 *
 * @param ink for text, and for exact answers
 * @param muted for axes and notes
 * @param alert for divergences and other trouble
 */
public record Theme(Color background, Color ink, Color muted, Color grid, Color alert, Font font) {
  private static final Font SANS = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

  public static final Theme LIGHT =
      new Theme(
          Color.WHITE,
          new Color(0x1f2328),
          new Color(0x5f6773),
          new Color(0xe8eaee),
          new Color(0xcf222e),
          SANS);

  public static final Theme DARK =
      new Theme(
          new Color(0x1e1f22),
          new Color(0xdfe1e5),
          new Color(0x9da3ad),
          new Color(0x33363c),
          new Color(0xff6b6b),
          SANS);

  public Theme withFont(Font newFont) {
    return new Theme(background, ink, muted, grid, alert, newFont);
  }

  /** A sampler's colour, lightened or darkened to tell one of its chains from the others. */
  public static Color shade(Color colour, int chain, int chains) {
    // The last is painted on top, so it has the colour itself.
    return switch ((chains - 1 - chain) % 4) {
      case 1 -> mix(colour, Color.WHITE, 0.35);
      case 2 -> mix(colour, Color.BLACK, 0.35);
      case 3 -> mix(colour, Color.WHITE, 0.6);
      default -> colour;
    };
  }

  /** The colour that lies the given share of the way from one to another. */
  public static Color mix(Color from, Color to, double share) {
    return new Color(
        (int) Math.round(from.getRed() + share * (to.getRed() - from.getRed())),
        (int) Math.round(from.getGreen() + share * (to.getGreen() - from.getGreen())),
        (int) Math.round(from.getBlue() + share * (to.getBlue() - from.getBlue())));
  }

  /** A colour with an opacity between 0 and 1. */
  public static Color fade(Color colour, double opacity) {
    return new Color(
        colour.getRed(), colour.getGreen(), colour.getBlue(), (int) Math.round(255 * opacity));
  }
}
