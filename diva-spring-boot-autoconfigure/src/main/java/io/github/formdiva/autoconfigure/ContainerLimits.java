package io.github.formdiva.autoconfigure;

import io.github.formdiva.definition.Key;
import io.github.formdiva.model.FieldSet;
import io.github.formdiva.model.Form;
import io.github.formdiva.model.FormField;
import io.github.formdiva.model.Steps;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.boot.SpringBootVersion;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationContext;
import org.springframework.util.ClassUtils;
import org.springframework.util.unit.DataSize;

/** Warns at startup about a form that the servlet container would truncate when it is filled in. */
final class ContainerLimits {

    private static final Log LOG = LogFactory.getLog(DivaAutoConfiguration.class);

    private final Limit parameters;
    private final Limit parts;
    private final Limit text;
    private final List<Limit> uploads;

    /** A negative value is no limit. */
    private record Limit(String property, long value) {

        void check(Form form, long needed, String unit) {
            if (value >= 0 && needed > value) {
                LOG.warn("The form '" + form.name() + "' can post " + needed + " " + unit + ", but the limit is "
                        + value + ", so such a post would be refused. Raise " + property + ".");
            }
        }
    }

    ContainerLimits(ApplicationContext context) {
        Binder binder = Binder.get(context.getEnvironment());
        boolean tomcat = ClassUtils.isPresent("org.apache.catalina.startup.Tomcat", context.getClassLoader());
        boolean boot3 = String.valueOf(SpringBootVersion.getVersion()).startsWith("3.");
        Limit none = new Limit("", -1);
        parameters = tomcat ? count(binder, "server.tomcat.max-parameter-count", boot3 ? 10_000 : 1_000) : none;
        parts = tomcat ? count(binder, "server.tomcat.max-part-count", 50) : none;
        text = tomcat ? size(binder, "server.tomcat.max-http-form-post-size", 2) : none;
        uploads = List.of(
                size(binder, "spring.servlet.multipart.max-file-size", 1),
                size(binder, "spring.servlet.multipart.max-request-size", 10));
    }

    private static Limit count(Binder binder, String property, int standard) {
        return new Limit(property, binder.bind(property, Integer.class).orElseGet(() -> standard));
    }

    private static Limit size(Binder binder, String property, int standardMegabytes) {
        DataSize size = binder.bind(property, DataSize.class).orElseGet(() -> DataSize.ofMegabytes(standardMegabytes));
        return new Limit(property, size.toBytes());
    }

    void warnAbout(Form form) {
        // The CSRF token and the button are posted too.
        Steps steps = form.steps();
        // A page of steps has its token, form, run, step, and its address or way back.
        long count = 2
                + (steps == null
                        ? count(form.fields(), field -> true) + (form.isOnce() ? 1 : 0)
                        : 5
                                + steps.all().stream()
                                        .mapToLong(step -> count(
                                                form.fields(),
                                                field -> steps.of(field) == null || step.equals(steps.of(field))))
                                        .max()
                                        .orElse(0));
        parameters.check(form, count, "parameters");
        if (form.isMultipart()) {
            parts.check(form, count, "parts");
            long largest = form.fields()
                    .deep()
                    .mapToLong(field -> field.kind().maxFileSize())
                    .max()
                    .orElse(0);
            uploads.forEach(limit -> limit.check(form, largest, "bytes in a file"));
        }
        long characters = form.fields().all().stream()
                .filter(field -> field.keys().has(Key.MAXLENGTH) && !field.isFromModel(Key.MAXLENGTH))
                .mapToLong(field -> field.count("maxlength", 0))
                .sum();
        text.check(form, characters, "bytes of text");
    }

    /** With every option ticked, and as many rows and files as {@code max} allows. Without one, the fewest count. */
    private static long count(FieldSet fields, Predicate<FormField> isOnPage) {
        return fields.all().stream()
                .filter(isOnPage)
                .filter(field -> field.kind().isInput() && field.links().namedFile == null)
                .mapToLong(field -> {
                    int options = field.options().isFixed()
                            ? field.options().choices().size()
                            : -1;
                    return field.kind().parameterCount(options, count(field.rowFields(), isOnPage))
                            + (field.links().postsItsDefault ? 1 : 0);
                })
                .sum();
    }
}
