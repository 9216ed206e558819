package io.github.formdiva.web;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;

/** An {@code Accept} header. One that is missing or malformed has no preference. */
public record AcceptHeader(List<MediaType> ranges) {

    public static AcceptHeader parse(@Nullable String header) {
        try {
            return new AcceptHeader(MediaType.parseMediaTypes(header));
        } catch (InvalidMediaTypeException e) {
            return new AcceptHeader(List.of());
        }
    }

    /** Positive if the client prefers the first type: by quality, then if listed explicitly, then if listed earlier. */
    public int compare(MediaType first, MediaType second) {
        return Comparator.comparingDouble(this::quality)
                .thenComparingInt(this::explicitRank)
                .compare(first, second);
    }

    private double quality(MediaType type) {
        return ranges.stream()
                .filter(range -> range.includes(type))
                .min(Comparator.comparing(MediaType::isWildcardType).thenComparing(MediaType::isWildcardSubtype))
                .map(MediaType::getQualityValue)
                .orElse(0.0);
    }

    private int explicitRank(MediaType type) {
        for (int i = 0; i < ranges.size(); i++) {
            if (ranges.get(i).equalsTypeAndSubtype(type) && ranges.get(i).getQualityValue() > 0) {
                return ranges.size() - i;
            }
        }
        return 0;
    }
}
