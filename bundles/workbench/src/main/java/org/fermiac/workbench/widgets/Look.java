package org.fermiac.workbench.widgets;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import com.formdev.flatlaf.fonts.inter.FlatInterFont;
import com.formdev.flatlaf.util.FontUtils;
import java.awt.Color;
import java.awt.Font;
import javax.swing.ToolTipManager;
import javax.swing.UIManager;
import org.fermiac.core.Finding;
import org.fermiac.ui.Theme;

/** The light and dark themes. Their colours are in the properties files beside this class. */
public final class Look {
  private Look() {}

  /** Prepares Swing, before any component is made. */
  public static void install(boolean dark) {
    FlatInterFont.installLazy();
    FlatLaf.setPreferredFontFamily(FlatInterFont.FAMILY);
    FlatLaf.registerCustomDefaultsSource(Look.class.getPackageName(), Look.class.getClassLoader());
    change(dark);
    // Most desktops' sizes suit a wider face. HiDPI desktops ask for far more, and get it.
    if (font().getSize() < 18) {
      UIManager.put(
          "defaultFont", FontUtils.getCompositeFont(FlatInterFont.FAMILY, Font.PLAIN, 13));
    }
    ToolTipManager.sharedInstance().setInitialDelay(400);
    ToolTipManager.sharedInstance().setDismissDelay(30_000);
  }

  public static void change(boolean dark) {
    // Swing finds a component's delegate by name, and no other bundle can see FlatLaf's classes.
    UIManager.put("ClassLoader", FlatLaf.class.getClassLoader());
    FlatLaf.setup(dark ? new FlatDarkLaf() : new FlatLightLaf());
    FlatLaf.updateUI();
  }

  public static boolean isDark() {
    return FlatLaf.isLafDark();
  }

  public static Theme theme() {
    return (isDark() ? Theme.DARK : Theme.LIGHT).withFont(font().deriveFont(12f));
  }

  public static Font font() {
    return UIManager.getFont("Label.font");
  }

  /** One of chrome, line, muted, selected, good, warning and error. */
  public static Color colour(String role) {
    return UIManager.getColor("Fermiac." + role);
  }

  /** The role of the colour that marks a severity. */
  public static String role(Finding.Severity severity) {
    return switch (severity) {
      case INFO -> "muted";
      case WARNING -> "warning";
      case ERROR -> "error";
    };
  }
}
