package io.github.formdiva.compare;

import io.github.formdiva.Choice;
import io.github.formdiva.ChoiceSource;
import io.github.formdiva.Theme;
import io.github.formdiva.Widget;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.context.annotation.Bean;
import org.springframework.web.servlet.ViewResolver;

/** What an application adds to Diva. Each part prints what it is given, so that the transcript has that too. */
class Extensions {

    @Bean
    ChoiceSource models() {
        return context -> List.of("Alpha", "Beta");
    }

    @Bean
    ChoiceSource dependent() {
        return context -> {
            Object other = context.field().equals("street") ? context.dependsOn("plan") : context.dependsOn();
            String type = other == null
                    ? "nothing"
                    : other instanceof List ? "list" : other.getClass().getSimpleName();
            return List.of(
                    Choice.of("for-" + other, context.field() + " " + context.locale() + " " + type),
                    "a",
                    Choice.of("b").asDisabled());
        };
    }

    @Bean
    ChoiceSource clubs() {
        return context -> LongStream.of(1, 2)
                .mapToObj(id -> {
                    var club = new Models.Club();
                    club.id = id;
                    return club;
                })
                .toList();
    }

    @Bean
    ViewResolver views() {
        return (name, locale) ->
                (model, request, response) -> response.getWriter().write(name);
    }

    @Bean
    Theme demoTheme() {
        return new DemoTheme("demo", "{control}<hr/>{errors}{label}{comment}");
    }

    /** A type such as {@code odd/number/text/GROUP+SIZED} names its input type, its control and its traits. */
    @Bean
    static BeanFactoryPostProcessor oddWidgets() {
        return beans -> Subjects.<Map<String, Map<String, Object>>>read("cross.yml").get("types").keySet().stream()
                .filter(type -> type.startsWith("odd/"))
                .forEach(type -> {
                    String[] words = type.split("[/+]");
                    Set<Widget.Trait> traits = Arrays.stream(words)
                            .skip(3)
                            .map(Widget.Trait::valueOf)
                            .collect(Collectors.toSet());
                    beans.registerSingleton(type, new OddWidget(type, words[1], words[2], traits));
                });
    }

    record DemoTheme(String name, String layout) implements Theme {
        @Override
        public String classes(Part part) {
            return part.name();
        }
    }

    record OddWidget(String type, String inputType, String kind, Set<Trait> traits) implements Widget {
        @Override
        public void compile(Field field, Plan plan) {
            plan.markup(plan.title() + plan.comment())
                    .text(Arrays.asList(
                                    field.isMultiple(),
                                    field.isEditable(),
                                    field.get("required"),
                                    field.get("max"),
                                    plan.label(),
                                    plan.isDisplay(),
                                    plan.options())
                            .toString());
            var control = plan.control(kind);
            plan.markup(control.openStartTag() + " value=\"").value().markup("\"" + control.closeStartTag());
            plan.slot((state, out) -> state.options()
                    .forEach(
                            option -> out.markup(state.texts().contains(option.text()) ? "<option selected" : "<option")
                                    .markup(" value=\"")
                                    .text(option.text())
                                    .markup("\">")
                                    .text(option.toString())
                                    .markup("</option>")));
            plan.markup("</" + kind + ">" + plan.marker() + plan.html().hidden(plan.name("note"), "demo"));
            plan.slot((state, out) -> {
                out.text(Arrays.asList(
                                state.texts(),
                                state.format(state.value()),
                                state.part("note"),
                                state.isInvalid(),
                                state.isShown())
                        .toString());
                state.rows().forEach(row -> row.write(state, out));
            });
            if (traits.contains(Trait.LAYOUT)) {
                field.children().forEach(plan::child);
            }
            if (traits.contains(Trait.SUBMITS)) {
                plan.markup(plan.button("add", "Add").toString());
            }
        }

        @Override
        public List<String> read(Field field, Post post) {
            String note = post.part("note");
            if (note != null && !note.equals("demo")) {
                post.reject("integer");
            } else if (post.action() != null) {
                post.keep("note", post.action());
            }
            return post.values() == null && post.isMarked() ? List.of() : post.values();
        }
    }
}
