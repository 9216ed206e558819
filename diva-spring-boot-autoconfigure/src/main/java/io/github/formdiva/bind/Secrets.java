package io.github.formdiva.bind;

import io.github.formdiva.field.FieldState;
import io.github.formdiva.field.WireNames;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import org.springframework.web.multipart.MultipartFile;

/** Reads passwords and files, which a form cannot show again. */
final class Secrets {

    private Secrets() {}

    static void readPassword(FieldPost post, @Nullable List<String> posted) {
        String text = posted == null || posted.isEmpty() ? "" : posted.get(0);
        if (!text.isBlank()) {
            askAgain(post.bound());
            TypedValues.convert(post, List.of(Untouched.withPlainLineEnds(text)));
        } else if (!post.bound().problems().isEmpty()) {
            askAgain(post.bound());
        } else {
            keepStored(post, posted != null, "again.password");
        }
    }

    static void readFiles(FieldPost post) {
        BoundField bound = post.bound();
        List<MultipartFile> files =
                post.files().stream().filter(Secrets::isChosen).toList();
        List<String> names = post.values();
        if (!files.isEmpty()) {
            askAgain(bound);
            Uploads.take(bound, files);
        } else if (names != null && !names.get(0).isEmpty()) {
            // Without multipart, a browser sends only the file's name.
            askAgain(bound);
            bound.refuse(Problem.of("form.multipart"));
        } else {
            keepStored(post, names != null || !post.files().isEmpty(), "again.file");
        }
    }

    /** A field that is not shown takes nothing, but once it shows again it must ask for what it was given. */
    static void rememberConcealed(FieldPost post) {
        List<String> texts = post.values();
        if ((texts != null && !texts.get(0).isBlank())
                || post.files().stream().anyMatch(Secrets::isChosen)
                || (post.values(WireNames.AGAIN) != null && post.values(WireNames.KEEP) == null)) {
            post.bound().state().mark(FieldState.Mark.AGAIN);
        }
    }

    /** A file input that is left alone posts a part without name or content. */
    private static boolean isChosen(MultipartFile file) {
        return !file.isEmpty() || StringUtils.hasLength(file.getOriginalFilename());
    }

    private static void askAgain(BoundField bound) {
        bound.filled(true);
        bound.state().mark(FieldState.Mark.AGAIN);
    }

    private static void keepStored(FieldPost post, boolean arrived, String code) {
        BoundField bound = post.bound();
        boolean mayBeLost = !arrived && post.request().cutShort() != null;
        if ((mayBeLost || post.values(WireNames.AGAIN) != null) && post.values(WireNames.KEEP) == null) {
            askAgain(bound);
            bound.refuse(Problem.of(code));
        } else if (!bound.state().has(FieldState.Mark.STORED)) {
            bound.report(Problem.ofCount(bound.field(), 0));
        }
    }
}
