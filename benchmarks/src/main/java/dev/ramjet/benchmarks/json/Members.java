package dev.ramjet.benchmarks.json;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The part of a record that a query reads, as a tree: what Java records and SQL structs are declared from. */
record Members(Map<String, Members> children, Optional<String> type) {
    static Members of(List<Query.Field> fields) {
        Members root = new Members(new LinkedHashMap<>(), Optional.empty());
        for (Query.Field field : fields) {
            Members node = root;
            for (int depth = 0; depth < field.path().size(); depth++) {
                Optional<String> type = depth == field.path().size() - 1 ? Optional.of(field.type()) : Optional.empty();
                node = node.children.computeIfAbsent(
                        field.path().get(depth), name -> new Members(new LinkedHashMap<>(), type));
            }
        }
        return root;
    }
}
