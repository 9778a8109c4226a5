package org.fermiac.workbench.widgets;

import com.formdev.flatlaf.util.ScaledEmptyBorder;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.KeyboardFocusManager;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.border.CompoundBorder;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.JTableHeader;
import javax.swing.table.TableColumn;
import javax.swing.table.TableModel;
import org.fermiac.tables.TableFormat;
import org.fermiac.ui.Theme;
import org.jspecify.annotations.Nullable;

/** A table of immutable rows that sorts, filters and copies them off the Swing thread. */
public final class DataTable<R> {
  private static final int MEASURED_ROWS = 30;
  private static final int WIDEST = 300;

  private final Model model = new Model();
  private final JTable table = new FittingTable(model);
  private final JScrollPane scroll = Ui.scroll(table);
  private final JPopupMenu menu = new JPopupMenu();
  private final Function<R, ?> key;
  private final Worker worker;
  private final Consumer<String> tell;
  private List<TableColumnSpec<R>> columns = List.of();
  private List<R> all = List.of();
  private List<R> shown = List.of();
  private Predicate<R> filter = row -> true;
  private Set<?> selectedKeys = Set.of();
  private String sortedBy = "";
  private boolean descending;
  private boolean adjusting;

  /** Rows with equal keys are one row from one update to the next, and are selected together. */
  public DataTable(String name, Function<R, ?> key, Consumer<String> tell) {
    this.key = key;
    this.tell = tell;
    worker = new Worker("table", tell);
    Ui.named(table, name);
    table.setDefaultRenderer(Object.class, Ui.literal(new Cells()));
    table.setFillsViewportHeight(true);
    FileDrop.passOn(table);
    // Tab leaves the table, as it does every other control.
    table.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
    table.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
    JTableHeader header = table.getTableHeader();
    header.setReorderingAllowed(false);
    header.setDefaultRenderer(Ui.literal(new Headings()));
    Ui.onClick(header, 1, point -> sortBy(header.columnAtPoint(point)));
    Ui.onKey(table, "typed s", () -> sortBy(table.getSelectedColumn()));
    Ui.onKey(table, "ctrl C", () -> copy(TableFormat.TSV));
    menu.add(Ui.item("Copy as TSV", () -> copy(TableFormat.TSV)));
    menu.add(Ui.item("Copy as Markdown", () -> copy(TableFormat.MARKDOWN)));
    menu.add(Ui.item("Copy as LaTeX", () -> copy(TableFormat.LATEX)));
    table.setComponentPopupMenu(menu);
    onSelect(rows -> selectedKeys = rows.stream().map(key).collect(Collectors.toSet()));
  }

  public JComponent component() {
    return scroll;
  }

  /** A button that offers to copy the table in each format. */
  public JButton copyButton() {
    JButton button = Ui.tool(Glyph.COPY, "Copy table", () -> {});
    button.addActionListener(event -> menu.show(button, 0, button.getHeight()));
    return button;
  }

  public void set(List<TableColumnSpec<R>> newColumns, List<R> rows) {
    boolean restructured = !names(newColumns).equals(names(columns));
    columns = newColumns;
    all = rows;
    if (restructured) {
      shown = List.of();
      quietly(model::fireTableStructureChanged);
      for (int i = 0; i < columns.size(); i++) {
        table
            .getColumnModel()
            .getColumn(i)
            .setPreferredWidth(UIScale.scale(columns.get(i).width()));
      }
    }
    arrange();
  }

  public void filter(Predicate<R> newFilter) {
    filter = newFilter;
    arrange();
  }

  /** Tells the listener of each selection that the user makes. */
  public void onSelect(Consumer<List<R>> listener) {
    table
        .getSelectionModel()
        .addListSelectionListener(
            event -> {
              if (!adjusting && !event.getValueIsAdjusting()) {
                listener.accept(selected());
              }
            });
  }

  /** Tells the listener of a row that is clicked so many times, or entered. */
  public void onOpen(int clicks, Consumer<R> listener) {
    Ui.onClick(
        table,
        clicks,
        point -> {
          if (table.rowAtPoint(point) >= 0) {
            listener.accept(shown.get(table.rowAtPoint(point)));
          }
        });
    Ui.onKey(table, "ENTER", () -> selected().stream().findFirst().ifPresent(listener));
  }

  public List<R> selected() {
    return Arrays.stream(table.getSelectedRows()).mapToObj(shown::get).toList();
  }

  /** Selects the rows with these keys, now and as they appear. */
  public void select(Collection<?> keys) {
    Set<?> wanted = new HashSet<>(keys);
    if (!wanted.equals(selectedKeys)) {
      selectedKeys = wanted;
      quietly(this::restoreSelection);
    }
  }

  private void sortBy(int column) {
    if (column >= 0) {
      boolean again = columns.get(column).name().equals(sortedBy);
      sortedBy = again && descending ? "" : columns.get(column).name();
      descending = again && !descending;
      table.getTableHeader().repaint();
      arrange();
    }
  }

  private void arrange() {
    List<R> rows = all;
    Predicate<R> wanted = filter;
    Optional<Comparator<R>> order =
        columns.stream()
            .filter(column -> column.name().equals(sortedBy))
            .findFirst()
            .map(column -> column.order(descending));
    Supplier<List<R>> work =
        () -> order.map(rows.stream()::sorted).orElseGet(rows::stream).filter(wanted).toList();
    if (rows.size() < 500) {
      worker.cancel();
      display(work.get());
    } else {
      worker.replace(work::get, this::display);
    }
  }

  private void display(List<R> rows) {
    boolean sameSize = rows.size() == shown.size();
    shown = rows;
    quietly(
        () -> {
          if (!sameSize) {
            model.fireTableDataChanged();
          }
          restoreSelection();
        });
    widen();
    table.repaint();
  }

  /** Makes room for the first rows' figures, since a clipped number misleads. */
  private void widen() {
    FontMetrics metrics = table.getFontMetrics(table.getFont());
    for (int i = 0; i < columns.size(); i++) {
      TableColumnSpec<R> spec = columns.get(i);
      TableColumn column = table.getColumnModel().getColumn(i);
      if (spec.number() != null || i < columns.size() - 1) {
        int text =
            Stream.concat(
                    Stream.of(spec.name()), shown.stream().limit(MEASURED_ROWS).map(spec.text()))
                .mapToInt(metrics::stringWidth)
                .max()
                .orElse(0);
        column.setPreferredWidth(
            Math.max(
                column.getPreferredWidth(),
                Math.min(
                    UIScale.scale(WIDEST), text + UIScale.scale(spec.number() == null ? 36 : 18))));
      }
    }
  }

  private void restoreSelection() {
    int[] wanted =
        IntStream.range(0, shown.size())
            .filter(row -> selectedKeys.contains(key.apply(shown.get(row))))
            .toArray();
    if (!Arrays.equals(wanted, table.getSelectedRows())) {
      table.clearSelection();
      for (int i = 0, start = 0; i < wanted.length; i++) {
        if (i + 1 == wanted.length || wanted[i + 1] != wanted[i] + 1) {
          table.addRowSelectionInterval(wanted[start], wanted[i]);
          start = i + 1;
        }
      }
    }
  }

  private void quietly(Runnable change) {
    adjusting = true;
    try {
      change.run();
    } finally {
      adjusting = false;
    }
  }

  private void copy(TableFormat format) {
    List<TableColumnSpec<R>> specs = columns;
    List<R> rows = shown;
    Worker.once(
        () ->
            format.table(
                names(specs),
                rows.stream()
                    .map(row -> specs.stream().map(column -> column.text().apply(row)).toList())
                    .toList()),
        text -> {
          Ui.copy(text);
          tell.accept("Copied " + Ui.count(rows.size(), "row") + ".");
        },
        tell);
  }

  private List<String> names(List<TableColumnSpec<R>> specs) {
    return specs.stream().map(TableColumnSpec::name).toList();
  }

  /** Fills a wide view, and scrolls in a narrow one instead of clipping its figures. */
  private final class FittingTable extends JTable {
    private static final long serialVersionUID = 1L;

    FittingTable(TableModel model) {
      super(model);
      setAutoResizeMode(AUTO_RESIZE_OFF);
    }

    /** Spare width goes to a last column of words, or else a little to each. */
    @Override
    public void doLayout() {
      if (getTableHeader().getResizingColumn() != null || columns.isEmpty()) {
        super.doLayout();
        return;
      }
      int spare = Math.max(0, getWidth() - getPreferredSize().width);
      boolean wordsLast = columns.get(columns.size() - 1).number() == null;
      for (int i = columns.size() - 1; i >= 0; i--) {
        TableColumn column = getColumnModel().getColumn(i);
        int share = wordsLast ? spare : spare / (i + 1);
        column.setWidth(column.getPreferredWidth() + share);
        spare -= share;
      }
    }

    @Override
    public boolean getScrollableTracksViewportWidth() {
      return getParent().getWidth() >= getPreferredSize().width;
    }
  }

  private final class Model extends AbstractTableModel {
    private static final long serialVersionUID = 1L;

    @Override
    public int getRowCount() {
      return shown == null ? 0 : shown.size();
    }

    @Override
    public int getColumnCount() {
      return columns == null ? 0 : columns.size();
    }

    @Override
    public String getColumnName(int column) {
      return columns.get(column).name();
    }

    @Override
    public Object getValueAt(int row, int column) {
      return columns.get(column).text().apply(shown.get(row));
    }
  }

  private final class Headings extends DefaultTableCellRenderer {
    private static final long serialVersionUID = 1L;

    @Override
    public Component getTableCellRendererComponent(
        JTable owner, Object value, boolean selected, boolean focused, int row, int column) {
      TableColumnSpec<R> spec = columns.get(column);
      setText(spec.name() + (spec.name().equals(sortedBy) ? (descending ? " ↓" : " ↑") : ""));
      setHorizontalAlignment(spec.number() == null ? LEADING : TRAILING);
      setFont(Look.font().deriveFont(Font.BOLD, Look.font().getSize2D() - 1));
      setForeground(Look.colour("muted"));
      setBackground(owner.getBackground());
      setBorder(
          new CompoundBorder(
              BorderFactory.createMatteBorder(0, 0, 1, 0, Look.colour("line")),
              new ScaledEmptyBorder(3, 6, 3, 6)));
      setToolTipText(Ui.tip(spec.meaning()));
      return this;
    }
  }

  private final class Cells extends DefaultTableCellRenderer {
    private static final long serialVersionUID = 1L;

    @Override
    public Component getTableCellRendererComponent(
        JTable owner,
        @Nullable Object value,
        boolean selected,
        boolean focused,
        int row,
        int column) {
      setForeground(null);
      setBackground(null);
      super.getTableCellRendererComponent(owner, value, selected, focused, row, column);
      TableColumnSpec<R> spec = columns.get(column);
      String role = spec.role().apply(shown.get(row));
      if (!role.isEmpty()) {
        setForeground(Look.colour(role));
      }
      if (spec.number() != null && (role.equals("warning") || role.equals("error"))) {
        setBackground(
            Theme.mix(
                getBackground() == null ? owner.getBackground() : getBackground(),
                Look.colour(role),
                0.14));
        setFont(getFont().deriveFont(Font.BOLD));
      }
      setIcon(spec.icon().apply(shown.get(row)).orElse(null));
      setHorizontalAlignment(spec.number() == null ? LEADING : TRAILING);
      setToolTipText(
          getPreferredSize().width > owner.getColumnModel().getColumn(column).getWidth()
              ? Ui.tip(getText())
              : null);
      return this;
    }
  }
}
