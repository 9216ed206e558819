package io.github.formdiva.moving.club;

import java.text.ParseException;
import java.util.Locale;
import org.springframework.format.Formatter;

public record StyleFormatter(Styles styles) implements Formatter<Style> {

    @Override
    public String print(Style style, Locale locale) {
        return style.getName();
    }

    @Override
    public Style parse(String text, Locale locale) throws ParseException {
        return styles.findByName(text).orElseThrow(() -> new ParseException(text, 0));
    }
}
