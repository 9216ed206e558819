package io.github.formdiva.steps;

import io.github.formdiva.state.FormContext;
import io.github.formdiva.store.EntryData;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What the store holds of a run.
 *
 * @param form the form's prefix and name
 * @param done the names of the steps that the user has continued from, and not changed since
 */
record Draft(String form, Target target, Set<String> done, Answers answers) {

    /** Before an answer's name, which keeps it apart from the draft's own. */
    private static final String ANSWER = ".";

    static Draft parse(String encoded) {
        EntryData data = EntryData.parse(encoded);
        SortedMap<String, List<String>> answers = new TreeMap<>();
        data.all().forEach((name, texts) -> {
            if (name.startsWith(ANSWER)) {
                answers.put(name.substring(ANSWER.length()), texts);
            }
        });
        return new Draft(
                data.first("form"),
                new Target(data.first("entity"), data.first("type"), data.first("address"), data.first("post")),
                Set.copyOf(data.all().getOrDefault("done", List.of())),
                new Answers(answers));
    }

    String encode() {
        EntryData data = new EntryData()
                .add("form", form)
                .add("entity", target.entity())
                .add("type", target.type())
                .add("address", target.address())
                .add("post", target.postAddress());
        done.stream().sorted().forEach(step -> data.add("done", step));
        answers.values().forEach((name, texts) -> texts.forEach(text -> data.add(ANSWER + name, text)));
        return data.encode();
    }

    Draft with(Answers changed) {
        return new Draft(form, target, done, changed);
    }

    /** As it stands in this request, whose definition may be newer than the draft. */
    Draft fitted(FormContext context, Target request) {
        return new Draft(form, target.inLanguageOf(request), done, answers.toKeep(context));
    }

    Draft withDone(String step, boolean isDone) {
        Set<String> steps = new HashSet<>(done);
        steps.remove(step);
        if (isDone) {
            steps.add(step);
        }
        return new Draft(form, target, steps, answers);
    }
}
