package io.github.formdiva.widget.content;

import io.github.formdiva.html.Element;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** A file below the configured root, as text, a log, source code, a table or a page in a sandboxed frame. */
final class FileViewWidget extends ContentWidget {

    private static final List<String> NOTICES =
            List.of("none", "missing", "large", "binary", "quote", "column", "wide", "cut", "guessed");

    private final @Nullable FileRoot root;
    private final Function<String, List<String>> parameters;

    /** Shows a file's text in one way. */
    interface View {

        String markup(String text) throws UnreadableFile;
    }

    private enum Subtype {
        TEXT,
        LOG,
        SOURCE,
        CSV,
        HTML
    }

    FileViewWidget(@Nullable FileRoot root, Function<String, List<String>> parameters) {
        super("file-view", "path", "subtype", "encoding", "tabstop", "select", "header", "delimiter", "title_rows");
        this.root = root;
        this.parameters = parameters;
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.CONTENT, Trait.ASSETS, Trait.SIZED);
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
        BiFunction<String, String, String> say =
                (code, detail) -> notice.text(messages.getOrDefault(code, code).replace("{0}", detail));

        Element container = plan.control("div").addClass("diva-file");
        plan.markup(container.startTag())
                .slot((state, out) -> {
                    String wanted = Objects.toString(state.value(), path);
                    try {
                        if (wanted.isBlank()) {
                            throw new UnreadableFile("none", "");
                        }
                        FileRoot.Content content = files.read(wanted, subtype == Subtype.LOG);
                        FileText text = FileText.decode(content, encoding);
                        String markup = view.markup(text.text());
                        out.markup(content.isCut() ? say.apply("cut", "") : "")
                                .markup(text.isGuessed() ? say.apply("guessed", FileText.LEGACY.name()) : "")
                                .markup(markup);
                    } catch (UnreadableFile e) {
                        out.markup(say.apply(e.code(), e.detail()));
                    }
                })
                .markup(container.endTag());
    }

    private View view(Subtype subtype, Field field, Plan plan, String name) {
        boolean selects = field.get("select") != null && !"-1".equals(field.text("select"));
        if (selects && subtype != Subtype.CSV && subtype != Subtype.TEXT) {
            throw field.mistake("select", "Only the rows of csv and text can be selected.", "Remove 'select'.");
        }
        Selection selection = selects ? new Selection(field, plan, parameters) : null;
        return switch (subtype) {
            case CSV -> SheetView.ofCsv(field, plan, name, selection);
            case TEXT ->
                selection != null
                        ? SheetView.ofLines(field, plan, name, selection)
                        : TextViews.plain(field, plan, name, "diva-file-text");
            case LOG -> TextViews.plain(field, plan, name, "diva-file-log");
            case SOURCE -> TextViews.source(field, plan, name);
            case HTML -> TextViews.frame(field, plan, name);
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
        String typed = field.text("subtype");
        String word = Objects.toString(typed != null ? typed : StringUtils.getFilenameExtension(path), "");
        return switch (Definitions.normal(word)) {
            case "text", "file" -> Subtype.TEXT;
            case "log", "logfile" -> Subtype.LOG;
            case "source" -> Subtype.SOURCE;
            case "csv", "tsv" -> Subtype.CSV;
            case "html", "htm" -> Subtype.HTML;
            default -> {
                if (typed != null) {
                    throw field.mistake(
                            "subtype", "Unknown subtype '" + typed + "'.", "Use one of: text, log, source, csv, html.");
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
}
