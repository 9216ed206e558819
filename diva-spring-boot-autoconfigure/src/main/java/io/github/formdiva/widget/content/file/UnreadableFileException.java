package io.github.formdiva.widget.content.file;

/** A file cannot be shown. The page says why, with the message {@code diva.file.<code>}. */
final class UnreadableFileException extends Exception {

    private static final long serialVersionUID = 1L;

    final String code;
    final String detail;

    UnreadableFileException(String code, String detail) {
        super(code + " " + detail, null, false, false);
        this.code = code;
        this.detail = detail;
    }

    /** The same error for a file that is missing, forbidden or outside the root, so as not to reveal which. */
    static UnreadableFileException missing() {
        return new UnreadableFileException("missing", "");
    }
}
