package dev.colonnade.cli.internal.bench;

import java.util.List;

/**
 * One solve, with all that another machine needs to carry it out.
 *
 * @param heading the cells of its row that are known beforehand
 * @param options of {@code solve}
 * @param patience the seconds after which its process counts as hung
 */
record Task(Row heading, List<String> options, double patience) {
  /** The name of its files, which no other task in the folder has. */
  String label() {
    return heading.get("label");
  }
}
