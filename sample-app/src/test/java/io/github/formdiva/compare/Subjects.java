package io.github.formdiva.compare;

import io.github.formdiva.DivaForms;
import io.github.formdiva.FormDiva;
import jakarta.persistence.EntityManager;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.hibernate.FlushMode;
import org.hibernate.Session;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.util.ClassUtils;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** The forms to compare, each with the objects that it is bound to. */
record Subjects(DivaForms catalog, EntityManager entities) {

    private static final Path LIBRARY = Path.of("diva-spring-boot-autoconfigure/src/test/resources");
    private static final JsonMapper JSON = JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .build();

    /**
     * @param targets each gives a new copy; without any, maps are made up from the form
     * @param visits how many times a user opens the page and posts it; with few, only the blank page is taken apart
     */
    record Subject(
            String name, Supplier<FormDiva> form, List<Supplier<Object>> targets, Map<String, ?> values, int visits) {}

    record Stored(String form, List<String> classes, List<Map<String, Object>> data, List<Long> ids, int visits) {}

    record Conformance(String name, Object forms, String use, Map<String, Object> data, Map<String, Object> values) {}

    record Cross(Map<String, Map<String, Object>> types, List<Map<String, Object>> keys, List<String> forms) {}

    List<Subject> all() throws IOException {
        List<Subject> all = new ArrayList<>();
        for (String name : catalog.names().stream().sorted().toList()) {
            all.add(new Subject("declared/" + name, () -> catalog.get(name), List.of(), null, 10));
        }
        try (var files = Files.list(LIBRARY.resolve("frozen/forms"))) {
            for (Path file : files.sorted().toList()) {
                // The library's test classes are not on this classpath, and file-view has the sample's root.
                String text = Files.readString(file)
                        .replace("FrozenFormsTest$Order", "compare.Models$Order")
                        .replace("prices.csv", "stock.csv")
                        .replace("title_rows: 1", "title_rows: 2");
                DivaForms forms = load(file.getFileName().toString(), text);
                forms.names()
                        .forEach(name ->
                                all.add(new Subject("frozen/" + name, () -> forms.get(name), List.of(), null, 20)));
            }
        }
        for (String line : Files.readAllLines(LIBRARY.resolve("conformance/cases.jsonl"))) {
            var it = JSON.readValue(line, Conformance.class);
            Supplier<FormDiva> form =
                    () -> load("case.yml", JSON.writeValueAsString(it.forms())).get(it.use());
            List<Supplier<Object>> targets = it.data() == null ? List.of() : List.of(() -> copy(it.data()));
            all.add(new Subject("conformance/" + it.name(), form, targets, it.values(), 4));
        }
        List<Stored> stored = List.of(JSON.convertValue(read("stored.yml"), Stored[].class));
        stored.forEach(entry -> stored(entry, all));
        cross(
                JSON.convertValue(read("cross.yml"), Cross.class),
                stored.get(0).data().get(0),
                all);
        return all;
    }

    private void stored(Stored stored, List<Subject> all) {
        FormDiva form = catalog.get(stored.form());
        for (String name : stored.classes()) {
            Class<?> type = name.equals("Map")
                    ? Map.class
                    : ClassUtils.resolveClassName(
                            "io.github.formdiva." + (name.contains(".") ? "sample." : "compare.Models$") + name, null);
            List<Supplier<Object>> targets = new ArrayList<>();
            if (stored.ids() != null) {
                stored.ids().forEach(id -> targets.add(() -> find(type, id)));
            } else {
                for (Object data : stored.data()) {
                    targets.add(() -> type == Map.class ? copy(data) : JSON.convertValue(data, type));
                }
            }
            String title = "stored/" + stored.form() + " " + name;
            all.add(new Subject(title, () -> form, targets, null, stored.visits()));
            if (type != Map.class && stored.ids() == null) {
                Supplier<FormDiva> modelled =
                        () -> form.derive("modelled").model(type).build();
                all.add(new Subject(title + " as model", modelled, targets, null, stored.visits()));
                List<Supplier<Object>> maps = List.of(() -> copy(stored.data().get(0)), LinkedHashMap::new);
                all.add(new Subject(title + " as a map's model", modelled, maps, null, 8));
            }
        }
    }

    /** Nothing is flushed, so that no generated id depends on an earlier case. */
    private Object find(Class<?> type, long id) {
        entities.unwrap(Session.class).setHibernateFlushMode(FlushMode.MANUAL);
        entities.clear();
        return entities.find(type, id);
    }

    /** Each type with each set of keys, with mixtures of them, as a hidden field, and on a model's properties. */
    private static void cross(Cross cross, Map<String, Object> data, List<Subject> all) {
        List<String> properties = List.copyOf(data.keySet());
        cross.forms()
                .forEach(text -> all.add(new Subject(
                        "cross/form " + text, () -> load("cross.yml", text).get("cross"), List.of(), null, 3)));
        cross.types().forEach((type, needed) -> {
            var random = new SplittableRandom(type.hashCode());
            for (int i = 0; i < cross.keys().size() + 30; i++) {
                Map<String, Object> field = new LinkedHashMap<>(Map.of("name", "demo"));
                field.put("type", type);
                field.putAll(needed);
                int mixture = i - cross.keys().size();
                field.putAll(mixture < 0 ? cross.keys().get(i) : Post.any(cross.keys(), random));
                Map<String, Object> form = new LinkedHashMap<>();
                List<Supplier<Object>> targets = new ArrayList<>();
                if (mixture >= 18) {
                    field.put("name", Post.any(properties, random));
                    form.put("model", Models.Typed.class.getName());
                    targets.add(() -> JSON.convertValue(data, Models.Typed.class));
                } else if (mixture >= 6) {
                    field.putAll(Post.any(cross.keys(), random));
                }
                boolean hidden = mixture >= 0 && mixture % 18 < 4;
                form.put("fields", hidden ? List.of("text") : List.of("text", field));
                form.put("hidden", hidden ? List.of(field) : List.of());
                Supplier<FormDiva> loaded =
                        () -> load("cross.yml", new Yaml().dumpAsMap(form)).get("cross");
                all.add(new Subject("cross/" + type + " " + i + " " + form, loaded, targets, null, 1));
            }
        });
    }

    private static DivaForms load(String name, String text) {
        return DivaForms.load(new ByteArrayResource(text.getBytes(StandardCharsets.UTF_8), name) {
            @Override
            public String getFilename() {
                return name;
            }
        });
    }

    static <T> T read(String name) {
        var options = new LoaderOptions();
        options.setTagInspector(tag -> tag.getClassName().startsWith("java.math."));
        return new Yaml(options).load(Subjects.class.getResourceAsStream("/compare/" + name));
    }

    static Object copy(Object data) {
        if (data instanceof Map<?, ?> map) {
            Map<Object, Object> copy = new LinkedHashMap<>();
            map.forEach((key, value) -> copy.put(key, copy(value)));
            return copy;
        }
        return data instanceof List<?> list
                ? new ArrayList<>(list.stream().map(Subjects::copy).toList())
                : data;
    }
}
