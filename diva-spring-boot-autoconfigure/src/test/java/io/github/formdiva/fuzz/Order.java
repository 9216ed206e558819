package io.github.formdiva.fuzz;

import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;

/** A target with many kinds of property. Its text shows all that it holds. */
public class Order {

    /** Has a property of each type that is read from text. */
    public record Details(
            @Email String email,
            @Pattern(regexp = "\\A([a-z]+-?)+\\z") String code,
            @Digits(integer = 5, fraction = 2) BigDecimal price,
            BigInteger serial,
            Double weight,
            Float share,
            Byte level,
            Character grade,
            LocalDate day,
            LocalTime time,
            YearMonth month,
            Instant moment,
            Instant stamp,
            URI link,
            UUID token,
            Currency currency,
            Locale language,
            DayOfWeek weekday,
            List<Integer> numbers) {}

    public record Part(@NotBlank String name) {}

    public static class Line {

        private int count = 1;
        private List<Part> parts = new ArrayList<>(List.of(new Part("lid")));

        @Min(1)
        public int getCount() {
            return count;
        }

        public void setCount(int count) {
            if (count == 13) {
                throw new IllegalArgumentException("unlucky");
            }
            this.count = count;
        }

        public List<Part> getParts() {
            return parts;
        }

        public void setParts(List<Part> parts) {
            this.parts = parts;
        }

        @Override
        public String toString() {
            return count + " " + parts;
        }
    }

    private String name = "Demo";
    private boolean gift;
    private Details details;
    private final Set<String> tags = new TreeSet<>(Set.of("a"));
    private final List<Line> lines = new ArrayList<>(List.of(new Line(), new Line()));
    private final Map<String, Object> more = new LinkedHashMap<>(Map.of("note", "a\r\nb", "colour", "#abc"));

    @NotBlank
    @Size(max = 20)
    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public boolean isGift() {
        return gift;
    }

    public void setGift(boolean gift) {
        this.gift = gift;
    }

    public Details getDetails() {
        return details;
    }

    public void setDetails(Details details) {
        this.details = details;
    }

    public Set<String> getTags() {
        return tags;
    }

    public List<Line> getLines() {
        return lines;
    }

    public Map<String, Object> getMore() {
        return more;
    }

    @AssertTrue
    public boolean isWrappable() {
        return !gift || lines.size() < 3;
    }

    @Override
    public String toString() {
        return Arrays.asList(name, gift, details, tags, lines, more).toString();
    }
}
