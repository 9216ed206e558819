package io.github.formdiva.render.markup;

import io.github.formdiva.definition.Key;
import io.github.formdiva.html.Html;
import io.github.formdiva.model.FormField;
import io.github.formdiva.model.rule.FileNames;
import io.github.formdiva.model.rule.FileSizes;
import io.github.formdiva.state.FormContext;
import io.github.formdiva.state.FormState;
import io.github.formdiva.value.bean.PropertyPath;
import io.github.formdiva.widget.Url;
import io.github.formdiva.widget.content.UrlPattern;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.web.multipart.MultipartFile;

/** How a page names files. */
public final class FileLabels {

    private FileLabels() {}

    /** The name and size of an upload. */
    public static String of(MultipartFile file, Locale locale) {
        return FileNames.clean(file.getOriginalFilename()) + " (" + FileSizes.rounded(file.getSize(), locale) + ")";
    }

    /** Markup: the stored file's {@code file_name}, linked to its {@code href}. Empty for a field with neither. */
    public static String stored(FormField field, FormState form, Html html) {
        FormContext context = form.context();
        FormField name = field.links().fileName;
        String text = name == null ? "" : String.join(", ", form.state(name).storedTexts());
        UrlPattern pattern = pattern(field);
        Object data = form.data();
        Url url = pattern == null || data == null
                ? null
                : pattern.fill(
                        path -> new PropertyPath(path, context.environment().beans()).read(data));
        String shown = text.isEmpty() && url != null ? context.texts().message("file.open") : text;
        return Url.link(html, url, shown, context.request().contextPath());
    }

    /** An address that may not be linked is a mistake. */
    static @Nullable UrlPattern pattern(FormField field) {
        return UrlPattern.declared(field, Key.HREF.word(), field.keys().text(Key.HREF));
    }
}
