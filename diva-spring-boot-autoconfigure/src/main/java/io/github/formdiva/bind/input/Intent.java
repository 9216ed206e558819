package io.github.formdiva.bind.input;

/** What a request asks of a form. */
public enum Intent {
    /** It does not submit the form. */
    NONE,
    SAVE,
    /** Validate the fields of one step, and go on to the next. */
    STEP,
    /** Validate one field, and save nothing. */
    LIVE_CHECK,
    /** A button that changes the page, such as one that adds a row or searches. */
    ACTION
}
