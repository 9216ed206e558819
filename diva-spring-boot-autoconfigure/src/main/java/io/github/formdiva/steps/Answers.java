package io.github.formdiva.steps;

import io.github.formdiva.bind.input.FormInput;
import io.github.formdiva.bind.input.WaitingFiles;
import io.github.formdiva.bind.read.TypedLocale;
import io.github.formdiva.model.FieldSet;
import io.github.formdiva.model.FormField;
import io.github.formdiva.model.Steps;
import io.github.formdiva.model.Steps.Step;
import io.github.formdiva.model.WireNames;
import io.github.formdiva.state.FormContext;
import io.github.formdiva.state.WaitingFile;
import io.github.formdiva.store.Digests;
import io.github.formdiva.store.EntryData;
import io.github.formdiva.value.InputError;
import io.github.formdiva.value.RandomIds;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.multipart.MultipartFile;

/** A run's parameters, by wire name. They do not know their step, so that they follow a field that is moved. */
record Answers(SortedMap<String, List<String>> values) {

    static final Answers NONE = new Answers(new TreeMap<>());

    private static final Pattern ROW = Pattern.compile("\\[\\d++]");

    /** A longer name is no field's, and would be slow to try. */
    private static final int MAX_NAME = 4_000;

    /** The innermost field that a parameter belongs to, or null. */
    static @Nullable FormField fieldOf(FormContext context, String parameter) {
        FormField field = fieldOf(context, parameter, false);
        return field != null || !parameter.startsWith("_") ? field : fieldOf(context, parameter.substring(1), true);
    }

    private static @Nullable FormField fieldOf(FormContext context, String name, boolean isHelper) {
        return name.startsWith(context.prefix()) && name.length() <= MAX_NAME
                ? fieldOf(
                        context.form().fields(), name.substring(context.prefix().length()), isHelper)
                : null;
    }

    /** The longest name wins, as in {@code _post-code} beside a field {@code post}. */
    private static @Nullable FormField fieldOf(FieldSet fields, String name, boolean isHelper) {
        for (int end = name.length(); end > 0; end--) {
            FormField field = end == name.length() || "-[.".indexOf(name.charAt(end)) >= 0
                    ? fields.find(name.substring(0, end))
                    : null;
            if (field == null || !field.kind().isInput() || field.links().namedFile != null) {
                continue;
            }
            String rest = name.substring(end);
            Matcher row = ROW.matcher(rest);
            if (field.kind().repeatsFields() && row.lookingAt()) {
                rest = rest.substring(row.end());
                if (rest.startsWith(".")) {
                    return fieldOf(field.rowFields(), rest.substring(1), isHelper);
                }
            }
            if (rest.isEmpty()
                    || (isHelper && rest.startsWith("-"))
                    || (field.kind().isCommand() && rest.equals(".x"))) {
                return field;
            }
        }
        return null;
    }

    /** With a page's post in place of that step's earlier answers. Every page may bring the form's hidden fields. */
    Answers with(FormInput post, @Nullable Step step, FormContext context) {
        Steps steps = Objects.requireNonNull(context.form().steps());
        SortedMap<String, List<String>> merged = new TreeMap<>(values);
        merged.keySet().removeIf(name -> {
            FormField field = fieldOf(context, name);
            return field == null || (step != null && step.equals(steps.of(field)));
        });
        for (String name : post.parameters().keySet()) {
            List<String> texts = post.values(name);
            boolean isOurNote = name.startsWith("_") && name.endsWith("-" + WireNames.TYPED_IN);
            if (texts != null && !isOurNote && isOnPage(name, step, context)) {
                merged.put(name, texts);
                if (texts.stream().anyMatch(text -> text.codePoints().anyMatch(Character::isDigit))
                        && !name.startsWith("_")) {
                    merged.put(WireNames.part(name, WireNames.TYPED_IN), TypedLocale.current(context));
                }
            }
        }
        return new Answers(merged);
    }

    static boolean isOnPage(String parameter, @Nullable Step step, FormContext context) {
        FormField field = fieldOf(context, parameter);
        Step own = field == null
                ? null
                : Objects.requireNonNull(context.form().steps()).of(field);
        return field != null && (own == null || own.equals(step));
    }

    /** Those that a draft may hold: no password, no pressed button, and nothing that the form no longer has. */
    Answers toKeep(FormContext context) {
        SortedMap<String, List<String>> kept = new TreeMap<>();
        values.forEach((name, texts) -> {
            FormField field = fieldOf(context, name);
            if (field == null || field.kind().isCommand()) {
                return;
            }
            boolean isOwn = fieldOf(context, name, false) != null;
            if (field.kind().showsValue() || (field.kind().mayBeKept() && !isOwn)) {
                kept.put(name, texts);
            } else if (!field.kind().mayBeKept() && (isOwn ? !texts.get(0).isBlank() : isAskedFor(name))) {
                // Only that there was one, so that the page asks for it again.
                kept.put(isOwn ? WireNames.part(name, WireNames.AGAIN) : name, List.of("on"));
            }
        });
        return new Answers(kept);
    }

    private boolean isAskedFor(String part) {
        String again = "-" + WireNames.AGAIN;
        return part.endsWith(again)
                && !values.containsKey(part.substring(0, part.length() - again.length()) + "-" + WireNames.KEEP);
    }

    /** With the ids of the files that now wait. One that was chosen and does not wait will be asked for again. */
    Answers withFiles(Map<String, List<MultipartFile>> uploads, List<WaitingFile> waiting) {
        Map<String, String> ids = new HashMap<>();
        uploads.forEach((name, files) -> {
            if (files.stream().anyMatch(FormInput::isChosen)) {
                ids.put(name, "on");
            }
        });
        ids.putAll(waiting.stream()
                .collect(Collectors.groupingBy(
                        WaitingFile::parameter, Collectors.mapping(WaitingFile::id, Collectors.joining(" ")))));
        SortedMap<String, List<String>> changed = new TreeMap<>(values);
        ids.forEach((name, text) -> {
            changed.put(WireNames.part(name, WireNames.AGAIN), List.of(text));
            changed.remove(WireNames.part(name, WireNames.DROP));
            changed.remove(WireNames.part(name, WireNames.KEEP));
        });
        return new Answers(changed);
    }

    Set<String> fileIds() {
        return values.entrySet().stream()
                .filter(answer -> answer.getKey().endsWith("-" + WireNames.AGAIN))
                .flatMap(answer -> Stream.of(answer.getValue().get(0).split(" ", -1)))
                .filter(RandomIds::isId)
                .collect(Collectors.toSet());
    }

    /** The fields that have an answer, with the rows around those that have. */
    Predicate<FormField> answered(FormContext context) {
        Set<FormField> fields = values.keySet().stream()
                .map(name -> fieldOf(context, name))
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        return field -> fields.contains(field) || field.rowFields().deep().anyMatch(fields::contains);
    }

    /** Without the hidden fields, which the review does not show. */
    String digest(FormContext context) {
        EntryData data = new EntryData();
        values.forEach((name, texts) -> {
            if (!isOnPage(name, null, context)) {
                texts.forEach(text -> data.add(name, text));
            }
        });
        return Digests.sha256(data.encode());
    }

    /** With an action, reading them neither saves nor fetches a file's bytes. */
    FormInput asInput(
            @Nullable String action,
            Map<String, List<MultipartFile>> files,
            @Nullable InputError truncation,
            WaitingFiles waiting) {
        Map<String, String[]> parameters = new HashMap<>();
        values.forEach((name, texts) -> parameters.put(name, texts.toArray(String[]::new)));
        if (action != null) {
            parameters.put(WireNames.ACTION, new String[] {action});
        }
        return new FormInput(parameters, files, false, truncation, waiting);
    }
}
