package io.github.formdiva.widget.content.file;

import io.github.formdiva.html.Element;
import io.github.formdiva.html.Html;
import io.github.formdiva.widget.Sizes;
import io.github.formdiva.widget.content.ContentWidget;
import io.github.formdiva.widget.content.Definitions;
import io.github.formdiva.widget.content.Grid;
import io.github.formdiva.widget.content.Tag;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** A file below the configured root, as text, a log, source code, a table or a page in a sandboxed frame. */
public final class FileViewWidget extends ContentWidget {

    private static final List<String> NOTICES =
            List.of("none", "missing", "large", "binary", "quote", "column", "wide", "cut", "guessed", "damaged");

    private final @Nullable FileRoot root;
    private final Function<String, List<String>> parameters;

    /** Renders a file's text for one subtype. */
    interface View {

        String markup(String text) throws UnreadableFileException;
    }

    private enum Subtype {
        TEXT,
        LOG,
        SOURCE,
        CSV,
        HTML
    }

    public FileViewWidget(@Nullable FileRoot root, Function<String, List<String>> parameters) {
        super(
                List.of("file-view"),
                List.of("path", "subtype", "encoding", "tabstop", "select", "header", "delimiter", "title_rows"),
                Trait.CONTENT,
                Trait.ASSETS,
                Trait.SIZED);
        this.root = root;
        this.parameters = parameters;
    }

    @Override
    public void compile(Field field, Plan plan) {
        String path = declaredPath(field);
        Subtype subtype = subtype(field, path);
        FileRoot files = root;
        if (files == null) {
            throw field.mistake(
                    "path",
                    "No directory is open to 'file-view'.",
                    "Set diva.file-view.root to the directory whose files may be shown.");
        }
        Charset encoding = encoding(field);
        String name = plan.label().isBlank() ? StringUtils.getFilename(path) : plan.label();
        View view = view(subtype, field, plan, name);
        Tag notice = new Tag(plan.html(), plan.html().element("p").addClass("diva-file-notice"));
        Map<String, String> messages = new HashMap<>();
        NOTICES.forEach(code -> messages.put(code, plan.message("file." + code, "{0}")));
        BiFunction<String, String, String> renderNotice =
                (code, detail) -> notice.text(messages.getOrDefault(code, code).replace("{0}", detail));

        Element container = plan.control("div").addClass("diva-file");
        plan.markup(container.startTag()).slot((state, out) -> {
            String wanted = Objects.toString(state.value(), path);
            try {
                if (wanted.isBlank()) {
                    throw new UnreadableFileException("none", "");
                }
                FileRoot.Content content = files.read(wanted, subtype == Subtype.LOG);
                FileText text = FileText.decode(content, encoding);
                String markup = view.markup(text.text());
                Charset damagedIn = text.damagedIn();
                out.markup(content.isTruncated() ? renderNotice.apply("cut", "") : "")
                        .markup(text.isGuessed() ? renderNotice.apply("guessed", FileText.LEGACY.name()) : "")
                        .markup(damagedIn != null ? renderNotice.apply("damaged", damagedIn.name()) : "")
                        .markup(markup);
            } catch (UnreadableFileException e) {
                out.markup(renderNotice.apply(e.code, e.detail));
            }
        });
        plan.markup(container.endTag());
    }

    private View view(Subtype subtype, Field field, Plan plan, String name) {
        boolean selects = field.get("select") != null && !"-1".equals(field.text("select"));
        if (selects && subtype != Subtype.CSV && subtype != Subtype.TEXT) {
            throw field.mistake("select", "Only the rows of csv and text can be selected.", "Remove 'select'.");
        }
        RowSelection selection = selects ? new RowSelection(field, plan, parameters) : null;
        return switch (subtype) {
            case CSV -> SheetView.ofCsv(field, plan, name, selection);
            case TEXT ->
                selection != null
                        ? SheetView.ofLines(field, plan, name, selection)
                        : plain(field, plan, name, "diva-file-text");
            case LOG -> plain(field, plan, name, "diva-file-log");
            case SOURCE -> source(field, plan, name);
            case HTML -> frame(field, plan, name);
        };
    }

    /** Empty when only the data names a file. */
    private static String declaredPath(Field field) {
        String path = field.text("path");
        Definitions.requireSource(field, StringUtils.hasText(path), "path");
        if (path != null && FileRoot.relative(path) == null) {
            throw field.mistake(
                    "path",
                    "The path '" + path + "' is not below the root.",
                    "Write it relative to diva.file-view.root, with forward slashes.");
        }
        return Objects.requireNonNullElse(path, "");
    }

    private static Subtype subtype(Field field, String path) {
        String given = field.text("subtype");
        String word = Objects.toString(given != null ? given : StringUtils.getFilenameExtension(path), "");
        return switch (Definitions.normal(word)) {
            case "text", "file" -> Subtype.TEXT;
            case "log", "logfile" -> Subtype.LOG;
            case "source" -> Subtype.SOURCE;
            case "csv", "tsv" -> Subtype.CSV;
            case "html", "htm" -> Subtype.HTML;
            default -> {
                if (given != null) {
                    throw field.mistake(
                            "subtype", "Unknown subtype '" + given + "'.", "Use one of: text, log, source, csv, html.");
                }
                yield Subtype.TEXT;
            }
        };
    }

    private static @Nullable Charset encoding(Field field) {
        String name = field.text("encoding");
        try {
            return name == null ? null : Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw field.mistake(
                    "encoding", "Unknown encoding '" + name + "'.", "Write its name as in windows-1252 or Shift_JIS.");
        }
    }

    private static View plain(Field field, Plan plan, String name, String cssClass) {
        Html html = plan.html();
        Tag scrollBox = scrollBox(field, plan, name, cssClass);
        return text -> scrollBox.markup(html.element("pre")
                .text(text.lines().collect(Collectors.joining("\n")))
                .toString());
    }

    /** Each line is an element, which the stylesheet numbers. */
    private static View source(Field field, Plan plan, String name) {
        Html html = plan.html();
        Tag scrollBox = scrollBox(field, plan, name, "diva-file-source");
        int tabstop = Definitions.between(field, "tabstop", 1, 16, 4);
        return text -> scrollBox.markup(text.lines()
                .map(line ->
                        html.element("span").text(expandTabs(line, tabstop)).toString())
                .collect(Collectors.joining("\n", "<pre><code>", "</code></pre>")));
    }

    /** An empty {@code sandbox} allows no script and no form, and gives the page an origin of its own. */
    private static View frame(Field field, Plan plan, String name) {
        Element iframe = plan.html().element("iframe").addClass("diva-file-frame");
        iframe.attr("title", name).attr("sandbox", "");
        Tag frame = new Tag(plan.html(), Sizes.withAttributes(iframe, field));
        return text -> frame.with("srcdoc", text).markup("");
    }

    private static Tag scrollBox(Field field, Plan plan, String name, String cssClass) {
        Element box = Grid.scrolling(plan.html().element("div"), field, name);
        return new Tag(plan.html(), box.addClass(cssClass));
    }

    private static String expandTabs(String line, int tabstop) {
        StringBuilder expanded = new StringBuilder();
        line.chars().forEach(c -> {
            if (c == '\t') {
                expanded.append(" ".repeat(tabstop - expanded.length() % tabstop));
            } else {
                expanded.append((char) c);
            }
        });
        return expanded.toString();
    }
}
