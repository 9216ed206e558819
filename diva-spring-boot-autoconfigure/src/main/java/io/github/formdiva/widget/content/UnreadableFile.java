package io.github.formdiva.widget.content;

/** A file cannot be shown. The page says why, with the message {@code diva.file.<code>}. */
final class UnreadableFile extends Exception {

    private static final long serialVersionUID = 1L;

    private final String code;
    private final String detail;

    UnreadableFile(String code, String detail) {
        super(code + " " + detail, null, false, false);
        this.code = code;
        this.detail = detail;
    }

    /** One answer for a file that is missing, forbidden or outside the root, so that none tells of the others. */
    static UnreadableFile missing() {
        return new UnreadableFile("missing", "");
    }

    String code() {
        return code;
    }

    String detail() {
        return detail;
    }
}
