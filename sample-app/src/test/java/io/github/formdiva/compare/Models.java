package io.github.formdiva.compare;

import jakarta.persistence.CascadeType;
import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.Version;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import org.springframework.core.io.Resource;
import org.springframework.web.multipart.MultipartFile;

/** Demo classes for the forms in {@code compare/forms.yml}. Their values are in {@code compare/stored.yml}. */
public final class Models {

    private Models() {}

    public enum Plan {
        FREE,
        PRO,
        OLD
    }

    public record Order(String firstName, int quantity, LocalDate due, Plan plan, boolean paid) {}

    public record Typed(
            @Size(min = 2, max = 20) String text,
            char letter,
            @Min(1) @Max(50) int count,
            Long big,
            Double ratio,
            @Digits(integer = 3, fraction = 2) BigDecimal price,
            boolean paid,
            Boolean maybe,
            LocalDate day,
            LocalTime time,
            YearMonth month,
            LocalDateTime local,
            Instant instant,
            OffsetDateTime offset,
            Date legacy,
            Plan plan,
            Set<Plan> plans,
            @Size(max = 3) List<@Size(max = 5) String> tags,
            int[] numbers,
            URI link,
            UUID code,
            Optional<String> nickname,
            byte[] picture) {}

    public record Choices(
            Boolean answer,
            BigDecimal price,
            LocalTime time,
            Plan plan,
            List<String> tags,
            Set<Integer> numbers,
            String country,
            String city,
            String street,
            Integer ticket,
            List<String> sizes,
            String branch) {}

    public static class Conditions {
        public Plan plan = Plan.FREE;

        @NotNull
        public Integer seats;

        public boolean invoice;

        @Email
        public String billing;

        public String locked;
        public String mode;
        public String note;
        public String salary;
        public BigDecimal amount;
        public String password;
        public List<Line> lines;
    }

    @Embeddable
    public record Address(@NotBlank String city, String zip) {
        public Address {
            if ("refused".equals(zip)) {
                throw new IllegalArgumentException("Demo refusal");
            }
        }
    }

    public static class Line {
        @NotBlank
        public String article;

        @Positive
        public int count = 1;

        public boolean rush;
        public String reason;
        public String key;
        public List<Address> stops = new ArrayList<>();
    }

    public record Item(String article, Integer count, boolean rush, String reason, String key, List<Address> stops) {}

    public record Basket(boolean open, List<Item> lines, Set<Address> places, Address[] fixed, List<String> tags) {}

    public static class Cart {
        public boolean open;

        @Size(max = 3)
        public List<Line> lines;

        public Set<Address> places;
        public List<Address> fixed;
        public Set<String> tags;
    }

    @Ordered
    public static class Account {
        private String name;

        @Size(min = 8, message = "Not ${validatedValue}")
        public String password;

        @Min(value = 2, message = "Demo: at least {value}")
        public Integer low;

        public Integer high;

        @NotNull
        public String note;

        public Address address;
        public Line line;
        public List<Line> lines;
        public Map<String, String> settings;
        public byte[] picture;
        public Resource scan;
        public List<MultipartFile> papers;
        public String path;

        public String getName() {
            return name;
        }

        public void setName(String name) {
            if ("refused".equals(name)) {
                throw new IllegalStateException("Demo refusal");
            }
            this.name = name == null ? null : name.toUpperCase(Locale.ROOT);
        }

        @AssertTrue
        public boolean isApart() {
            return low == null || !low.equals(high);
        }
    }

    /** Its properties are written in unusual ways, or cannot be written or read. */
    public static class Awkward {
        private final String name;
        private final List<String> tags = new ArrayList<>();

        @Pattern(regexp = "(?i)[a-z]*")
        public String word;

        public int[] counts;
        public Object anything;
        public TreeMap<String, Integer> sizes;

        public Awkward(String name) {
            this.name = name;
        }

        public String getName() {
            return name;
        }

        public List<String> getTags() {
            return tags;
        }

        public int getLength() {
            return Objects.requireNonNull(word, "Demo failure").length();
        }
    }

    @Retention(RetentionPolicy.RUNTIME)
    @Constraint(validatedBy = OrderedValidator.class)
    public @interface Ordered {
        String message() default "Demo: low is above high";

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};
    }

    /** It throws when only {@code high} is missing, as a careless constraint does. */
    public static class OrderedValidator implements ConstraintValidator<Ordered, Account> {
        @Override
        public boolean isValid(Account account, ConstraintValidatorContext context) {
            return account.low == null || account.low <= account.high;
        }
    }

    @Entity
    public static class Team {
        @Id
        @GeneratedValue
        public Long id;

        @Version
        public int version;

        @Column(nullable = false, length = 20)
        public String name;

        public String password;
        public Address address;

        @OneToMany(mappedBy = "team", cascade = CascadeType.ALL, orphanRemoval = true)
        public List<Member> members = new ArrayList<>();

        @ManyToMany(mappedBy = "teams")
        public List<Club> clubs = new ArrayList<>();
    }

    @Entity
    public static class Club {
        @Id
        public Long id;

        @ManyToMany
        public List<Team> teams = new ArrayList<>();
    }

    @Entity
    public static class Member {
        @Id
        @GeneratedValue
        public Long id;

        @Version
        public Long version;

        @ManyToOne(optional = false)
        public Team team;

        @NotBlank
        public String name;
    }
}
