package dev.colonnade.instances.internal;

import dev.colonnade.instances.InputException;
import dev.colonnade.instances.internal.formats.Line;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Recursive descent over the text of a {@link StopPattern}. */
final class PatternParser {
  /** Bounds the recursion of everything that walks the tree. */
  private static final int MAX_DEPTH = 50;

  /** Bounds the stops that a pattern has once its counts are written out. */
  private static final int MAX_SIZE = 2000;

  private static final int END = -1;

  private final String text;
  private final Collection<String> classes;
  private int at;

  PatternParser(String text, Collection<String> classes) {
    this.text = text;
    this.classes = classes;
  }

  StopPattern whole() {
    StopPattern pattern = choice(0);
    if (peek() != END) {
      throw error("has a ) that closes nothing", "remove it, or add its (");
    }
    if (size(pattern) > MAX_SIZE) {
      throw new InputException(
          "pattern",
          "the pattern has over " + MAX_SIZE + " parts once its counts are written out",
          "use smaller counts, or split it into several rules");
    }
    return pattern;
  }

  private static long size(StopPattern pattern) {
    long size = 1;
    if (pattern instanceof StopPattern.Repeat repeat) {
      size = size(repeat.body()) * Math.max(1, Math.max(repeat.least(), repeat.most()));
    } else if (pattern instanceof StopPattern.Chain chain) {
      size = chain.parts().stream().mapToLong(PatternParser::size).sum();
    } else if (pattern instanceof StopPattern.Choice choice) {
      size = choice.options().stream().mapToLong(PatternParser::size).sum();
    }
    return Math.min(size, MAX_SIZE + 1);
  }

  private StopPattern choice(int depth) {
    if (depth > MAX_DEPTH) {
      throw error("nests over " + MAX_DEPTH + " brackets", "write it more flatly");
    }
    List<StopPattern> options = new ArrayList<>();
    do {
      List<StopPattern> parts = new ArrayList<>();
      do {
        parts.add(repeat(atom(depth)));
      } while (peek() != END && peek() != '|' && peek() != ')');
      options.add(parts.size() == 1 ? parts.get(0) : new StopPattern.Chain(List.copyOf(parts)));
    } while (take('|'));
    return options.size() == 1 ? options.get(0) : new StopPattern.Choice(List.copyOf(options));
  }

  private StopPattern atom(int depth) {
    if (take('.')) {
      return new StopPattern.One(List.of(), true);
    }
    if (take('(')) {
      StopPattern inner = choice(depth + 1);
      close(')');
      return inner;
    }
    if (!take('[')) {
      return new StopPattern.One(List.of(name("a class, a dot or a bracket")), false);
    }
    boolean negated = take('^');
    List<String> names = new ArrayList<>();
    do {
      names.add(name("a class"));
    } while (isNamePart(peek()));
    close(']');
    return new StopPattern.One(List.copyOf(names), negated);
  }

  private StopPattern repeat(StopPattern body) {
    if (take('*')) {
      return new StopPattern.Repeat(body, 0, StopPattern.UNLIMITED);
    } else if (take('+')) {
      return new StopPattern.Repeat(body, 1, StopPattern.UNLIMITED);
    } else if (take('?')) {
      return new StopPattern.Repeat(body, 0, 1);
    } else if (!take('{')) {
      return body;
    }
    int least = count();
    int most = least;
    if (take(',')) {
      most = peek() == '}' ? StopPattern.UNLIMITED : count();
    }
    if (most != StopPattern.UNLIMITED && most < least) {
      throw error("counts from " + least + " down to " + most, "give the smaller count first");
    }
    close('}');
    return new StopPattern.Repeat(body, least, most);
  }

  private int count() {
    if (peek() < '0' || peek() > '9') {
      throw error("lacks a count", "write {2}, {2,} or {0,2}");
    }
    int count = 0;
    for (; at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9'; at++) {
      count = count * 10 + (text.charAt(at) - '0');
      if (count > MAX_SIZE) {
        throw error("has a count over " + MAX_SIZE, "use a smaller one, or * for any number");
      }
    }
    return count;
  }

  private String name(String expected) {
    if (!isNamePart(peek())) {
      String found = peek() == END ? "ends" : "has " + Line.quote(text.substring(at, at + 1));
      throw error(found + " where " + expected + " belongs", "write one");
    }
    int end = at;
    while (end < text.length() && isNamePart(text.charAt(end))) {
      end++;
    }
    String name = text.substring(at, end);
    if (!classes.contains(name)) {
      throw error(
          "names the unknown class " + Line.quote(name), Names.suggest("class", name, classes));
    }
    at = end;
    return name;
  }

  private static boolean isNamePart(int c) {
    return c != END && (Character.isLetterOrDigit(c) || c == '_' || c == '-');
  }

  private void close(char bracket) {
    if (!take(bracket)) {
      throw error("lacks a closing " + bracket, "add it");
    }
  }

  private boolean take(char c) {
    boolean found = peek() == c;
    at += found ? 1 : 0;
    return found;
  }

  /** The next character that is not blank. */
  private int peek() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at < text.length() ? text.charAt(at) : END;
  }

  private InputException error(String fault, String cure) {
    return new InputException(
        "pattern", "at character " + (at + 1) + ", the pattern " + fault, cure);
  }
}
