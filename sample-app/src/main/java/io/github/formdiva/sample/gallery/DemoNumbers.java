package io.github.formdiva.sample.gallery;

import io.github.formdiva.Choice;
import io.github.formdiva.ChoiceSource;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** A long list that exists only one page at a time. */
@Component
class DemoNumbers implements ChoiceSource.Searchable {

    private static final int COUNT = 100_000;

    @Override
    public List<Choice> search(Context context, String text, int offset, int limit) {
        return IntStream.rangeClosed(1, COUNT)
                .mapToObj(Integer::toString)
                .filter(number -> number.contains(text))
                .skip(offset)
                .limit(limit)
                .map(DemoNumbers::ticket)
                .toList();
    }

    @Override
    public @Nullable Choice find(Context context, String value) {
        return value.matches("[1-9][0-9]{0,5}") && Integer.parseInt(value) <= COUNT ? ticket(value) : null;
    }

    private static Choice ticket(String number) {
        return Choice.of(number, "Demo ticket " + number);
    }
}
