package org.dmin.format.source;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.dmin.format.Entry;
import org.dmin.format.grid.Table;
import org.dmin.format.text.Line;
import org.jspecify.annotations.Nullable;

/** The names of a text, scope by scope, and every definition that they have had. */
public final class Workspace {
  private static final int MAX_DEFINITIONS = 200_000;

  private final List<Definition> definitions = new ArrayList<>();
  private final Deque<Map<String, Definition>> scopes = new ArrayDeque<>(List.of(new HashMap<>()));

  /** Makes a printed or typed table known by its name, so that a formula can use it. */
  public void define(Table table, Entry.Standing standing) {
    Definition definition = Definition.of(table, standing);
    Definition old = find(definition.name);
    // A later printout shows what the statements made, but of two printouts neither is the better.
    if (old != null && old.table() == null) {
      old.replaced = true;
    }
    add(definition);
  }

  void add(Definition definition) {
    if (definitions.size() == MAX_DEFINITIONS) {
      throw Line.fault(definition.line, "there are too many statements for a file of matrices");
    }
    definitions.add(definition);
    if (!definition.name.isEmpty()) {
      // What a function returns is known outside it.
      (definition.name.endsWith("()") ? scopes.getLast() : scopes.element())
          .put(definition.name, definition);
    }
  }

  @Nullable Definition find(String name) {
    for (Map<String, Definition> scope : scopes) {
      Definition definition = scope.get(name);
      if (definition != null) {
        return definition;
      }
    }
    return null;
  }

  boolean isLocal(Definition definition) {
    return scopes.element().get(definition.name) == definition;
  }

  /** The definitions that the tokens name. */
  Set<Definition> mentioned(List<Token> tokens) {
    Set<Definition> mentioned = new LinkedHashSet<>();
    String path = "";
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i).isName()) {
        boolean member = i > 1 && tokens.get(i - 1).is(".") && path.length() < 200;
        path = (member ? path + "." : "") + tokens.get(i).text();
        Stream.of(path, path + "()")
            .map(this::find)
            .filter(Objects::nonNull)
            .forEach(mentioned::add);
      }
    }
    return mentioned;
  }

  void enterFunction() {
    scopes.push(new HashMap<>());
  }

  void leaveFunction() {
    scopes.pop();
  }

  List<Definition> definitions() {
    return definitions;
  }
}
