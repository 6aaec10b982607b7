package dev.colonnade.instances;

import dev.colonnade.instances.internal.Names;
import dev.colonnade.instances.internal.formats.Line;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;

/** The builders of one kind of part of a problem, by id and in the order given. */
final class Drafts<B> {
  private final String kind;
  private final int most;
  private final Map<String, B> byId = new LinkedHashMap<>();

  Drafts(String kind, int most) {
    this.most = most;
    this.kind = kind;
  }

  void add(String id, B draft) {
    requireUnused(id);
    if (byId.size() == most) {
      throw new InputException(
          "", "the problem has more than " + most + " " + kind + "s", "split it into smaller ones");
    }
    byId.put(id, draft);
  }

  void requireUnused(String id) {
    if (byId.containsKey(id)) {
      throw new InputException(
          "id", "the id " + id + " is used twice", "give each " + kind + " an id of its own");
    }
  }

  B get(String id) {
    B draft = byId.get(id);
    if (draft == null) {
      throw new InputException(
          "id", Line.quote(id) + " is no " + kind, Names.suggest(kind, id, byId.keySet()));
    }
    return draft;
  }

  void remove(String id) {
    byId.remove(id, get(id));
  }

  Collection<B> all() {
    return byId.values();
  }
}
