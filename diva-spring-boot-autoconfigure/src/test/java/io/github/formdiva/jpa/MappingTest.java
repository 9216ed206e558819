package io.github.formdiva.jpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.formdiva.error.UsageException;
import io.github.formdiva.jpa.Shop.Address;
import io.github.formdiva.jpa.Shop.Country;
import io.github.formdiva.jpa.Shop.Depot;
import io.github.formdiva.jpa.Shop.Order;
import io.github.formdiva.jpa.Shop.Product;
import io.github.formdiva.jpa.Shop.Shelf;
import io.github.formdiva.jpa.Shop.Slot;
import io.github.formdiva.jpa.Shop.Stock;
import io.github.formdiva.jpa.Shop.StockKey;
import io.github.formdiva.validation.JakartaBeanValidation;
import io.github.formdiva.value.bean.BeanIntrospector;
import io.github.formdiva.value.bean.PropertyMetadata;
import io.github.formdiva.value.bean.PropertyPath;
import jakarta.validation.Validation;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MappingTest {

    private static final JpaPersistence JPA = new JpaPersistence(() -> {
        throw new AssertionError("Metadata must not need a factory");
    });
    private static final BeanIntrospector BEANS =
            new BeanIntrospector(JPA, new JakartaBeanValidation(Validation::buildDefaultValidatorFactory));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Order   | id            | GENERATED_ID | false | {}
            Order   | version       | VERSION      | false | {}
            Order   | title         | NONE         | false | {maxlength=255}
            Order   | summary       | NONE         | false | {}
            Order   | origin        | NONE         | false | {}
            Order   | origin.name   | NONE         | false | {maxlength=255}
            Order   | billing.city  | NONE         | false | {maxlength=40}
            Order   | shipping.city | NONE         | false | {maxlength=90}
            Country | code          | ASSIGNED_ID  | true  | {maxlength=2}
            Product | name          | NONE         | true  | {maxlength=30}
            Product | brief         | NONE         | false | {maxlength=10}
            Product | blurb         | NONE         | false | {maxlength=500}
            Product | manual        | NONE         | false | {type=textarea}
            Product | story         | NONE         | false | {type=textarea}
            Product | price         | NONE         | false | {max=999.99, min=-999.99, step=0.01}
            Product | deposit       | NONE         | false | {max=999.99, min=0.01, step=0.01}
            Product | weight        | NONE         | false | {step=0.001}
            Product | rating        | NONE         | false | {}
            Product | released      | NONE         | false | {type=date}
            Product | created       | NONE         | false | {}
            Product | draft         | NONE         | false | {}
            Product | purchase      | NONE         | true  | {}
            Depot   | key           | ASSIGNED_ID  | true  | {}
            Depot   | town          | NONE         | false | {maxlength=12}
            Shelf   | slot.aisle    | ASSIGNED_ID  | true  | {}
            Stock   | batch         | ASSIGNED_ID  | true  | {}
            """)
    void describes(String entity, String path, PropertyMetadata.Identity identity, boolean notNull, String keys)
            throws Exception {
        PropertyMetadata facts = facts(Class.forName(Shop.class.getName() + "$" + entity), path);

        assertThat(facts.identity()).isEqualTo(identity);
        assertThat(facts.isNotNull()).isEqualTo(notNull);
        assertThat(new TreeMap<>(facts.keys())).hasToString(keys);
    }

    @Test
    void namesTheWayBackFromChildren() {
        assertThat(facts(Order.class, "products").inverse().mappedBy()).isEqualTo("purchase");
        assertThat(facts(Order.class, "origin").inverse()).isNull();
    }

    @Test
    void leavesUnmappedClassesAlone() {
        record Note(String text) {}

        assertThat(facts(Note.class, "text").keys()).isEmpty();
        assertThat(JPA.isPersistent(Note.class)).isFalse();
        assertThatThrownBy(() -> JPA.idType(Note.class))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining("is not an entity with an id");
    }

    @Test
    void tellsEntitiesFromEmbeddables() {
        assertThat(JPA.isEntity(new Country() {}.getClass())).isTrue();
        assertThat(JPA.isEntity(Address.class)).isFalse();
        assertThat(JPA.isPersistent(Address.class)).isTrue();
    }

    @Test
    void findsTheTypeOfEveryKindOfId() {
        assertThat(JPA.idType(Order.class)).isEqualTo(Long.class);
        assertThat(JPA.idType(Product.class)).isEqualTo(Long.class);
        assertThat(JPA.idType(Depot.class)).isEqualTo(Integer.class);
        assertThat(JPA.idType(Shelf.class)).isEqualTo(Slot.class);
        assertThat(JPA.idType(Stock.class)).isEqualTo(StockKey.class);
    }

    @Test
    void readsIdsFromGettersAndParts() {
        Depot depot = new Depot();
        depot.setKey(0);
        Stock stock = new Stock();
        stock.country = new Country();
        stock.country.code = "NO";
        stock.batch = 3;

        assertThat(JPA.idOf(depot)).isEqualTo(0);
        assertThat(JPA.idOf(stock)).isEqualTo(new StockKey("NO", 3));
    }

    @Test
    void aNewEntityHasNoId() {
        assertThat(JPA.idOf(new Order())).isNull();
        assertThat(JPA.idOf(new Product())).isNull();
        assertThat(JPA.idOf(new Stock())).isNull();
    }

    private static PropertyMetadata facts(Class<?> type, String path) {
        return new PropertyPath(path, BEANS).resolve(type).metadata();
    }
}
