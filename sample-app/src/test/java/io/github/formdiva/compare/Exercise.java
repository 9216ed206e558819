package io.github.formdiva.compare;

import io.github.formdiva.Choice;
import io.github.formdiva.DataValue;
import io.github.formdiva.FormDiva;
import io.github.formdiva.RenderedField;
import io.github.formdiva.RenderedForm;
import io.github.formdiva.Submission;
import io.github.formdiva.web.FormHelper;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.springframework.beans.MutablePropertyValues;
import org.springframework.context.ApplicationContext;
import org.springframework.context.support.DefaultMessageSourceResolvable;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.util.function.ThrowingSupplier;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.validation.MapBindingResult;
import org.springframework.web.bind.WebDataBinder;

/** Renders one form in every way and posts it. Each case has a seed of its own, so a difference stays in its case. */
final class Exercise {

    private static final List<Object> ODD = List.of(
            "retired",
            "",
            " two\r\nlines ",
            true,
            false,
            0,
            7L,
            new BigDecimal("1.50"),
            LocalDate.of(2030, 1, 2),
            List.of("retired"),
            List.of(),
            "rgb(1, 2, 3)",
            "<&\">");

    private static final List<Object> OPTIONS = List.of(
            List.of(
                    "a:First",
                    2,
                    Choice.of("x:y").inGroup("Demo"),
                    Choice.of("b").asDisabled()),
            List.of(
                    Map.of("value", "a", "values", List.of("b")),
                    Map.of("group", "Demo", "values", List.of(Models.Plan.PRO), "disabled", true)),
            Map.of("Demo", Map.of("a", "First")));

    private final FormHelper forms;
    private final TransactionTemplate transaction;
    private final Subjects.Subject subject;
    private final Transcript out;
    private final List<Supplier<Object>> targets;
    private SplittableRandom random;
    private Post.User user = Post.User.USUAL;
    private Map<String, ?> values;
    private FormDiva form;

    Exercise(ApplicationContext context, Subjects.Subject subject, Transcript out) {
        this.forms = context.getBean(FormHelper.class);
        this.transaction = context.getBean(TransactionTemplate.class);
        this.subject = subject;
        this.out = out;
        this.targets = new ArrayList<>(subject.targets());
    }

    void run() {
        if (!section("load", this::load)) {
            return;
        }
        List<FormDiva> themed = new ArrayList<>(List.of(form));
        for (String theme : subject.visits() > 1 ? List.of("plain", "demo") : List.<String>of()) {
            section(
                    theme,
                    () -> themed.add(form.derive("themed").set("theme", theme).build()));
        }
        for (int i = 0; i < (subject.visits() > 1 ? 2 * themed.size() - 1 : 0); i++) {
            boolean usual = i < 2;
            FormDiva base = themed.get(i % themed.size());
            form = usual ? base : base.withPrefix("p");
            user = usual ? Post.User.USUAL : Post.User.OTHERS.get(i % Post.User.OTHERS.size());
            section("render " + i, this::render);
        }
        for (int i = 0; i < subject.visits(); i++) {
            int turn = i;
            section("visit " + i, () -> {
                form = themed.get(turn % themed.size());
                form = random.nextInt(5) == 0 ? form.withPrefix("p") : form;
                user = random.nextInt(3) == 0 ? Post.any(Post.User.OTHERS, random) : Post.User.USUAL;
                visit();
            });
        }
    }

    private boolean section(String title, Runnable body) {
        out.heading(subject.name() + " / " + title);
        random = new SplittableRandom((subject.name() + title).hashCode());
        values = subject.values();
        user.opens();
        return out.attempt(
                "stopped",
                () -> transaction.executeWithoutResult(status -> {
                    status.setRollbackOnly();
                    body.run();
                }));
    }

    private void load() {
        form = subject.form().get();
        RenderedForm blank = forms.generate(form, null, values);
        out.put("blank", blank::html);
        out.put("page", () -> List.of(blank.enctype(), blank.assets()));
        if (targets.isEmpty()) {
            makeUpTargets(blank.html());
        }
        out.put(
                "display",
                () -> forms.display(form, targets.get(0).get(), values).html());
    }

    /** One map holds what a user could have saved, and another has values that do not fit their fields. */
    private void makeUpTargets(String page) {
        Post post = new Post(page, random).change(100);
        post.send(user);
        Submission<?> filled = forms.bind(form, new LinkedHashMap<>(), values);
        Map<String, Object> saved = new LinkedHashMap<>();
        Map<String, Object> odd = new LinkedHashMap<>();
        for (String name : names(post)) {
            Object other = random.nextInt(3) == 0 ? Post.any(ODD, random) : null;
            if (!name.contains("[")) {
                out.attempt(name, () -> saved.put(name, filled.value(name)));
                odd.put(name, other != null ? other : saved.get(name));
            }
        }
        targets.addAll(List.of(() -> Subjects.copy(saved), () -> Subjects.copy(odd), LinkedHashMap::new));
    }

    private void render() {
        out.put("user", user::toString);
        pieces("blank", () -> forms.generate(form, null, values));
        out.put("prefill blank", () -> forms.prefill(form, null, values).html());
        out.put("display blank", () -> forms.display(form, null, values).html());
        out.put("classes", () -> List.of(form.name(), form.labelClass(), form.inputClass()));
        for (Supplier<Object> target : targets) {
            out.put("generate", () -> forms.generate(form, target.get(), values).html());
            out.put("prefill", () -> forms.prefill(form, target.get(), values).html());
            out.put("display", () -> forms.display(form, target.get(), values).html());
            out.put("dataValues", () -> forms.dataValues(form, target.get()));
        }
        Object data = Post.any(targets, random).get();
        pieces("filled", () -> forms.generate(form, data, values));
        pieces("displayed", () -> forms.display(form, data, values));
        out.put("without a request", () -> form.prefill(data, values).html() + form.hidden(data));
        pieces("BindingResult", () -> forms.generate(form, rejected(data), values));
    }

    private BindingResult rejected(Object data) {
        Post post = new Post(forms.generate(form, data, values).html(), random)
                .change(30)
                .spoil()
                .spoil();
        BindingResult result;
        String path = post.names().stream().anyMatch(name -> name.startsWith("p.")) && random.nextBoolean() ? "p." : "";
        if (random.nextInt(4) == 0) {
            // As after a constructor's arguments could not be bound.
            result = new BeanPropertyBindingResult(null, "demo");
            names(post).forEach(name -> result.recordFieldValue(path + name, String.class, "2"));
        } else if (data instanceof Map || !path.isEmpty()) {
            result = new MapBindingResult(path.isEmpty() ? (Map<?, ?>) data : Map.of("p", data), "demo");
        } else {
            var binder = new WebDataBinder(data, "demo");
            binder.initDirectFieldAccess();
            out.attempt(
                    "binder",
                    () -> binder.bind(new MutablePropertyValues(post.send(user).getParameterMap())));
            result = binder.getBindingResult();
        }
        for (String name : names(post)) {
            String[] codes = {Post.any(List.of("typeMismatch", "NotBlank", "demo"), random)};
            Object[] args = {new DefaultMessageSourceResolvable(codes, name), 2};
            if (random.nextInt(3) == 0) {
                result.addError(new FieldError(
                        "demo",
                        path + name,
                        Post.any(ODD, random),
                        codes[0].startsWith("type"),
                        codes,
                        args,
                        "is <wrong>"));
            }
        }
        result.reject("demo", "Demo error of the form");
        return result;
    }

    private void pieces(String title, Supplier<RenderedForm> rendering) {
        out.attempt(title, () -> {
            RenderedForm page = rendering.get();
            out.put(title, page::html);
            out.put("pieces", () -> List.of(page.hidden(), page.errorSummary(), page.assets(), page.enctype()));
            for (RenderedField field : page) {
                out.put("field", () -> field);
            }
            forms.dataValues(form, null).stream()
                    .forEach(field ->
                            out.put("by name", () -> page.field(field.name()).input()));
            out.put("writeTo gives html()", ThrowingSupplier.of(() -> {
                var written = new StringWriter();
                page.writeTo(written);
                return written.toString().equals(page.html());
            }));
        });
    }

    /** A user posts the page, then the answer to that, and so on. After a save they go on with what was saved. */
    private void visit() {
        user.opens();
        out.put("user", user::toString);
        if (values == null && random.nextInt(10) == 0) {
            values = forms.dataValues(form, null).stream()
                    .filter(field -> field.definition().containsKey("values"))
                    .findFirst()
                    .map(field -> Map.of(field.name(), Post.any(OPTIONS, random)))
                    .orElse(null);
        }
        Supplier<Object> stored = Post.any(targets, random);
        int kind = random.nextInt(10);
        Object shown = kind == 0 ? null : stored.get();
        String page = (random.nextInt(6) == 0
                        ? forms.prefill(form, shown, values)
                        : forms.generate(form, shown, values))
                .html();
        out.line("page", page);
        Object target = stored.get();
        target = switch (kind) {
            case 0, 1 -> target instanceof Map ? new LinkedHashMap<>() : target.getClass();
            case 2 -> target instanceof Map<?, ?> map ? Collections.unmodifiableMap(map) : target;
            // Another user has saved since the page was opened.
            case 3, 4 -> Post.any(targets, random).get();
            default -> target;
        };
        out.line("target", out.show(target));
        for (int round = 0; round < (subject.visits() > 1 ? 4 : 3); round++) {
            Post post = new Post(page, random).act();
            out.line("post", post.toString());
            post.send(user);
            Submission<?> submission =
                    target instanceof Class<?> type ? forms.bind(form, type, values) : forms.bind(form, target, values);
            String answer = report(submission, post);
            Object saved = save(submission, post);
            out.line("target after", out.show(target));
            target = saved != null ? saved : target;
            // Now and then the same page is posted twice.
            if (saved == null || random.nextInt(4) > 0) {
                page = saved == null
                        ? answer
                        : forms.generate(form, saved, values).html();
                out.line("next page", saved == null ? "the answer" : page);
            }
        }
    }

    private String report(Submission<?> submission, Post post) {
        if (random.nextInt(25) == 0) {
            String field = random.nextBoolean() ? null : Post.any(List.copyOf(names(post)), random);
            out.attempt("reject", () -> submission.reject(field, "demo", "Demo <error>"));
            out.attempt("rejectValue", () -> submission.errors().rejectValue(field, "other", "Demo error"));
        }
        out.put(
                "submitted, valid, changed",
                () -> List.of(submission.isSubmitted(), submission.isValid(), submission.changed()));
        out.put("errors", () -> submission.errors().getAllErrors());
        out.put(
                "problem",
                () -> Arrays.asList(
                        submission.problem().getStatus(),
                        submission.problem().getDetail(),
                        submission.problem().getProperties()));
        names(post).forEach(name -> out.put("value " + name, () -> submission.value(name)));
        if (random.nextInt(10) == 0) {
            pieces("answer in pieces", submission::form);
        }
        String answer = submission.form().html();
        out.line("answer", answer);
        return answer;
    }

    private Object save(Submission<?> submission, Post post) {
        if (!submission.isValid() && random.nextInt(20) > 0) {
            return null;
        }
        if (submission.changed().contains("password") && random.nextInt(4) > 0) {
            out.attempt("set password", () -> submission.set("password", "demo-hash"));
        } else if (random.nextInt(6) == 0) {
            String name = Post.any(List.copyOf(names(post)), random);
            Object value = random.nextInt(4) == 0 ? null : Post.any(ODD, random);
            out.put("set " + name, () -> {
                submission.set(name, value);
                return Arrays.asList(submission.value(name), submission.changed());
            });
        }
        return out.put("apply", submission::apply);
    }

    private Set<String> names(Post post) {
        Set<String> names = new LinkedHashSet<>();
        forms.dataValues(form, null).stream().map(DataValue::name).forEach(names::add);
        post.names().stream()
                .filter(name -> !name.startsWith("_"))
                .forEach(name -> names.add(name.replaceFirst("^p\\.", "")));
        return names.isEmpty() ? Set.of("unknown") : names;
    }
}
