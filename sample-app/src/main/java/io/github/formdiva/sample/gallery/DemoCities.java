package io.github.formdiva.sample.gallery;

import io.github.formdiva.ChoiceSource;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;

/** The cities of the chosen country. */
@Component
class DemoCities implements ChoiceSource {

    private static final Map<String, List<String>> BY_COUNTRY =
            Map.of("FR", List.of("Lyon", "Paris"), "DE", List.of("Berlin", "Hamburg"), "NO", List.of("Bergen", "Oslo"));

    @Override
    public List<String> choices(Context context) {
        return BY_COUNTRY.getOrDefault(String.valueOf(context.dependsOn()), List.of());
    }
}
