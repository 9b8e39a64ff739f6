package dev.ramjet.internal.stream;

import dev.ramjet.internal.plan.Ending;
import dev.ramjet.internal.plan.Flow;
import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.Properties;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The accumulators that hand each element on to passes of their own. */
final class Branching {
    private Branching() {}

    static final class Group implements Accumulator {
        private final Ending.Group ending;
        private final Pass.Role role;
        private final Map<String, Pass> groups = new LinkedHashMap<>();

        Group(Ending.Group ending, Pass.Role role) {
            this.ending = ending;
            this.role = role;
        }

        @Override
        public boolean accept(@Nullable Object element) {
            group(Coerce.toText(ending.key().call1(element))).accept(element);
            return true;
        }

        @Override
        public Object result() {
            JsObject results = new JsObject();
            groups.forEach((key, pass) -> results.put(key, pass.finish()));
            return results;
        }

        @Override
        public void merge(@Nullable Object summary) {
            for (String key : Properties.keys(summary)) group(key).merge(Properties.get(summary, key));
        }

        private Pass group(String key) {
            Pass pass = groups.get(key);
            if (pass == null) {
                pass = Pass.of(ending.each(), role);
                groups.put(key, pass);
            }
            return pass;
        }
    }

    static final class Fork implements Accumulator {
        private final List<Pass> branches = new ArrayList<>();

        Fork(Ending.Fork ending, Pass.Role role) {
            for (Flow branch : ending.branches()) branches.add(Pass.of(branch, role));
        }

        @Override
        public boolean accept(@Nullable Object element) {
            boolean more = false;
            for (Pass branch : branches) more |= branch.accept(element);
            return more;
        }

        @Override
        public Object result() {
            List<@Nullable Object> results = new ArrayList<>();
            for (Pass branch : branches) results.add(branch.finish());
            return results;
        }

        @Override
        public void merge(@Nullable Object summary) {
            for (int i = 0; i < branches.size(); i++) {
                branches.get(i).merge(Accumulator.items(summary).get(i));
            }
        }
    }
}
