package io.github.formdiva.model.kind;

import io.github.formdiva.i18n.FormTexts;
import io.github.formdiva.model.rule.BrowserText;
import io.github.formdiva.model.rule.TextRules;

/** A password, which is never written to a page, a message or a log. */
final class PasswordKind extends TypedKind {

    PasswordKind(Definition definition, TextRules rules) {
        super(definition, Holds.SECRET, rules);
    }

    @Override
    public <R> R reader(Readers<R> readers) {
        return readers.password(this);
    }

    @Override
    public String clean(String posted) {
        return BrowserText.withPlainLineEnds(posted);
    }

    @Override
    public String display(String text, boolean hasStoredSecret, FormTexts texts) {
        // Always this long, so that it tells nothing about the password.
        return hasStoredSecret ? "\u2022".repeat(8) : "";
    }
}
