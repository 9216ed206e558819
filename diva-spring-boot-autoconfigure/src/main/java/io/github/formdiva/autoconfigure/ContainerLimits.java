package io.github.formdiva.autoconfigure;

import io.github.formdiva.definition.Key;
import io.github.formdiva.field.FieldSet;
import io.github.formdiva.field.Form;
import io.github.formdiva.field.FormField;
import io.github.formdiva.field.Rules;
import io.github.formdiva.field.Texts;
import java.util.List;
import java.util.Objects;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.boot.SpringBootVersion;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationContext;
import org.springframework.util.ClassUtils;
import org.springframework.util.unit.DataSize;

/** Warns at startup about a form that the servlet container would cut short when it is filled in. */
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

    static boolean hasFiles(Form form) {
        return form.fields().deep().anyMatch(field -> field.inputType().equals("file"));
    }

    void warnAbout(Form form) {
        // The CSRF token and the button are posted too.
        long count = 2 + count(form.fields(), new Texts(form, null));
        parameters.check(form, count, "parameters");
        if (hasFiles(form)) {
            parts.check(form, count, "parts");
            long largest = form.fields()
                    .deep()
                    .map(field -> field.rules().maxSize())
                    .filter(Objects::nonNull)
                    .mapToLong(DataSize::toBytes)
                    .max()
                    .orElse(0);
            uploads.forEach(limit -> limit.check(form, largest, "bytes in a file"));
        }
        long characters = form.fields().all().stream()
                .filter(field -> field.keys().has(Key.MAXLENGTH) && !field.isFromModel(Key.MAXLENGTH))
                .mapToLong(field -> field.rules().maxLength())
                .sum();
        text.check(form, characters, "bytes of text");
    }

    private static long count(FieldSet fields, Texts texts) {
        return fields.all().stream()
                .filter(FormField::hasValue)
                .mapToLong(field -> count(field, texts))
                .sum();
    }

    /** With every option ticked, and as many rows and files as {@code max} allows. Without one, the fewest count. */
    private static long count(FormField field, Texts texts) {
        Rules rules = field.rules();
        boolean bounded = rules.maxItems() != Rules.MAX_ITEMS && rules.maxItems() != Integer.MAX_VALUE;
        long items = bounded ? rules.maxItems() : Math.max(1, rules.minItems());
        FieldSet rows = field.rows();
        if (rows != null) {
            return 1 + items * (1 + count(rows, texts));
        } else if (field.isMultiple() && field.hasOptions() && field.hasFixedOptions()) {
            return 1L + Math.min(rules.maxItems(), texts.options(field).size());
        }
        return field.isBox() || field.isMultiple() ? 1 + items : 1;
    }
}
