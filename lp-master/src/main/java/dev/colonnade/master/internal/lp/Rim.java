package dev.colonnade.master.internal.lp;

import java.util.ArrayList;
import java.util.List;

/**
 * An LP's costs and bounds without its matrix. They settle an LP that has no entries, a case on
 * which the native libraries disagree, and about which CLP prints.
 */
final class Rim {
  private record Variable(double cost, boolean fixed) {}

  private final List<Variable> columns = new ArrayList<>();
  private final List<Boolean> rowAdmitsZero = new ArrayList<>();

  int rowCount() {
    return rowAdmitsZero.size();
  }

  int columnCount() {
    return columns.size();
  }

  void addRow(double lower, double upper) {
    rowAdmitsZero.add(admitsZero(lower, upper));
  }

  void setRowBounds(int row, double lower, double upper) {
    rowAdmitsZero.set(row, admitsZero(lower, upper));
  }

  void addColumn(double cost) {
    columns.add(new Variable(cost, false));
  }

  void setCost(int column, double cost) {
    columns.set(column, new Variable(cost, columns.get(column).fixed()));
  }

  void setFixed(int column, boolean fixed) {
    columns.set(column, new Variable(columns.get(column).cost(), fixed));
  }

  void removeRows(int[] rows) {
    remove(rowAdmitsZero, rows);
  }

  void removeColumns(int[] removed) {
    remove(columns, removed);
  }

  boolean isFeasibleAtZero() {
    return !rowAdmitsZero.contains(false);
  }

  boolean hasFreeNegativeCost() {
    for (Variable column : columns) {
      if (!column.fixed() && column.cost() < -Simplex.TOLERANCE) {
        return true;
      }
    }
    return false;
  }

  private static boolean admitsZero(double lower, double upper) {
    return lower <= Simplex.TOLERANCE && upper >= -Simplex.TOLERANCE;
  }

  private static <T> void remove(List<T> list, int[] increasing) {
    int removed = 0;
    for (int i = 0; i < list.size(); i++) {
      if (removed < increasing.length && increasing[removed] == i) {
        removed++;
      } else {
        list.set(i - removed, list.get(i));
      }
    }
    list.subList(list.size() - removed, list.size()).clear();
  }
}
