package io.github.formdiva.widget.content;

import io.github.formdiva.Widget;
import io.github.formdiva.widget.content.file.FileRoot;
import io.github.formdiva.widget.content.file.FileViewWidget;
import io.github.formdiva.widget.content.list.CloudWidget;
import io.github.formdiva.widget.content.list.ListWidget;
import io.github.formdiva.widget.content.list.MenuWidget;
import io.github.formdiva.widget.content.list.ParagraphsWidget;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import org.springframework.util.unit.DataSize;

/** The widgets that show content. */
public final class ContentWidgets {

    private ContentWidgets() {}

    /** Those that need no application. */
    public static List<Widget> all() {
        return List.of(
                new TextWidget("label", "text", "dropcap"),
                new TextWidget("note", "text"),
                new ParagraphsWidget(),
                new RuleWidget(),
                new AnchorWidget(),
                new ImageWidget(),
                new ListWidget(),
                new MenuWidget(),
                new CloudWidget(),
                new TableWidget(),
                new AsyncWidget(),
                new MarkdownWidget());
    }

    /**
     * The type {@code file-view}.
     *
     * @param root a directory, or a {@code file:} or {@code classpath:} location; null admits no file
     * @param parameters from a name to the values that the current request has for it
     */
    public static Widget fileView(@Nullable String root, DataSize maxSize, Function<String, List<String>> parameters) {
        return new FileViewWidget(StringUtils.hasText(root) ? new FileRoot(root, maxSize) : null, parameters);
    }

    /**
     * The type {@code template}.
     *
     * @param views from a view's name and a model to markup
     */
    public static Widget template(BiFunction<String, Map<String, ?>, String> views) {
        return new TemplateWidget(views);
    }
}
