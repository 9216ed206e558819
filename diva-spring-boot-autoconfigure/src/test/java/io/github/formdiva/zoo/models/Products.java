package io.github.formdiva.zoo.models;

import static io.github.formdiva.zoo.Values.amount;
import static io.github.formdiva.zoo.Values.number;
import static io.github.formdiva.zoo.Values.text;

import io.github.formdiva.zoo.Model;
import jakarta.persistence.CascadeType;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MapKey;
import jakarta.persistence.MapKeyEnumerated;
import jakarta.persistence.OneToMany;
import jakarta.persistence.Version;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Maps of numbers, texts, embeddables and entities, with keys of several types. */
public final class Products {

    private Products() {}

    public static List<Model<?>> models() {
        return List.of(Model.of(Product.class, 1L)
                .form("""
                        fields: ["stock[NEW]", "stock[USED]", "labels[en]", "labels[de]", "tiers[10].price", "pages[en].title"]
                        hidden: [version]
                        """)
                .rows("""
                        insert into product (id, version) values (1, 0);
                        insert into product_stock (product_id, stock_key, stock) values (1, 'NEW', 5), (1, 'BROKEN', 1);
                        insert into product_labels (product_id, labels_key, labels) values (1, 'en', 'Chair'), (1, 'fr', 'Chaise');
                        insert into product_tiers (product_id, tiers_key, price, reason) values (1, 10, 9.50, 'box'), (1, 100, 8.00, 'pallet');
                        insert into page (id, product_id, lang, title, visits) values (1, 1, 'en', 'A chair', 7), (2, 1, 'fr', 'Une', 2);
                        """)
                .fetching(p -> List.of(p.getStock(), p.getLabels(), p.getTiers(), p.getPages()))
                .types(
                        "stock[NEW]",
                        number(0, 50),
                        (product, count) -> product.getStock().put(Grade.NEW, count))
                .types(
                        "stock[USED]",
                        number(0, 50),
                        (product, count) -> product.getStock().put(Grade.USED, count))
                .types(
                        "labels[en]",
                        text(10),
                        (product, text) -> product.getLabels().compute("en", (key, old) -> text))
                .types(
                        "labels[de]",
                        text(10),
                        (product, text) -> product.getLabels().compute("de", (key, old) -> text))
                .types(
                        "tiers[10].price",
                        amount(),
                        (product, price) -> product.getTiers().get(10).setPrice(price))
                .types(
                        "pages[en].title",
                        text(15),
                        (product, title) -> product.getPages().get("en").setTitle(title))
                .unguarded()
                .refuses("a negative stock", "min", user -> user.type("stock[USED]", -1))
                .refuses("a long label", "maxlength", user -> user.type("labels[en]", "x".repeat(11))));
    }

    public enum Grade {
        NEW,
        USED,
        BROKEN
    }

    @Entity(name = "Product")
    public static class Product {
        @Id
        @GeneratedValue
        private Long id;

        @Version
        private int version;

        @ElementCollection
        @MapKeyEnumerated(EnumType.STRING)
        private Map<Grade, @Min(0) @Max(50) Integer> stock = new HashMap<>();

        @ElementCollection
        private Map<String, @Size(max = 10) String> labels = new HashMap<>();

        @ElementCollection
        private Map<Integer, @Valid Tier> tiers = new HashMap<>();

        @OneToMany(mappedBy = "product", cascade = CascadeType.ALL, orphanRemoval = true)
        @MapKey(name = "lang")
        private Map<String, @Valid Page> pages = new HashMap<>();

        public Long getId() {
            return id;
        }

        public int getVersion() {
            return version;
        }

        public Map<Grade, Integer> getStock() {
            return stock;
        }

        public Map<String, String> getLabels() {
            return labels;
        }

        public Map<Integer, Tier> getTiers() {
            return tiers;
        }

        public Map<String, Page> getPages() {
            return pages;
        }
    }

    @Embeddable
    public static class Tier {
        @Positive
        private BigDecimal price;

        private String reason;

        public BigDecimal getPrice() {
            return price;
        }

        public void setPrice(BigDecimal price) {
            this.price = price;
        }

        public String getReason() {
            return reason;
        }
    }

    @Entity(name = "Page")
    public static class Page {
        @Id
        @GeneratedValue
        private Long id;

        @ManyToOne(fetch = FetchType.LAZY)
        private Product product;

        private String lang;

        @NotBlank
        @Size(max = 15)
        private String title;

        private int visits;

        public Long getId() {
            return id;
        }

        public Product getProduct() {
            return product;
        }

        public void setProduct(Product product) {
            this.product = product;
        }

        public String getLang() {
            return lang;
        }

        public void setLang(String lang) {
            this.lang = lang;
        }

        public String getTitle() {
            return title;
        }

        public void setTitle(String title) {
            this.title = title;
        }

        public int getVisits() {
            return visits;
        }
    }
}
