package io.github.formdiva.sample.judge;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.net.URI;
import java.time.LocalDate;

/** A property for each rule that a column or a constraint gives. */
@Entity
public class Measures {
    @Id
    @GeneratedValue
    public Long id;

    @Column(precision = 5, scale = 2)
    public BigDecimal price;

    @Column(precision = 15, scale = 2)
    public BigDecimal budget;

    @Column(precision = 19, scale = 4)
    public BigDecimal amount;

    @Column(precision = 38, scale = 2)
    public BigDecimal total;

    @Column(precision = 3)
    public BigDecimal pieces;

    @Column(precision = 19, scale = 4)
    @DecimalMin("0.00005")
    @DecimalMax("99.5")
    public BigDecimal rate;

    @Column(precision = 10, scale = 4)
    @Digits(integer = 3, fraction = 1)
    public BigDecimal weight;

    @Positive
    public Double share;

    @Min(1)
    @Max(10)
    public int seats;

    @Positive
    public Integer visits;

    @Min(Long.MIN_VALUE)
    public Long balance;

    @Column(length = 4, nullable = false)
    public String code;

    @NotBlank
    @Size(min = 2, max = 5)
    public String nick;

    @Pattern(regexp = "[a-z0-9-]+")
    public String slug;

    @Pattern(regexp = "[0-9\\s]+|\\S\\s\\S")
    public String phone;

    @Pattern(regexp = "(?=.*\\d)[^\\s]{2,}")
    public String secret;

    @Pattern(regexp = "[a-z]+", flags = Pattern.Flag.CASE_INSENSITIVE)
    public String word;

    @Pattern(regexp = ".{2,}")
    public String note;

    @Email
    public String mail;

    @Column(length = 2000)
    public URI link;

    @Column(nullable = false)
    public LocalDate due;

    @AssertTrue
    public boolean agreed;

    public Character grade;
}
