package io.github.formdiva.zoo.models;

import static io.github.formdiva.zoo.Values.number;

import io.github.formdiva.zoo.Model;
import jakarta.persistence.CascadeType;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MapsId;
import jakarta.persistence.OneToMany;
import jakarta.persistence.Version;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.PositiveOrZero;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.springframework.format.support.DefaultFormattingConversionService;

/** Composite ids: embedded, derived from associations, and with an id class. Only the options have converters. */
public final class Depots {

    private Depots() {}

    public static List<Model<?>> models() {
        return List.of(Model.of(Depot.class, "D1")
                .form("""
                        fields:
                          - {name: zone, choices: all, choice_label: name}
                          - {name: stock, type: rows, fields: [{name: part, choices: all, choice_label: name}, amount]}
                          - {name: shifts, type: rows, fields: [weekday, staff]}
                        hidden: [version]
                        """)
                .rows("""
                        insert into area (country, postcode, name) values ('NO', 1, 'Oslo'), ('SE', 1, 'Lund');
                        insert into depot (code, version, zone_country, zone_postcode) values ('D1', 0, 'NO', 1);
                        insert into part (sku, name) values ('nut', 'Nut'), ('bolt', 'Bolt'), ('pin', 'Pin');
                        insert into stock (depot_code, part_sku, amount, shelf) values ('D1', 'nut', 100, 'top'), ('D1', 'bolt', 200, 'low');
                        insert into shift (depot_code, weekday, staff, chief) values ('D1', 1, 3, 'Cy'), ('D1', 2, 4, 'Di');
                        """)
                .beans((context, manager) -> context.registerBean(
                        "mvcConversionService", DefaultFormattingConversionService.class, Depots::conversions))
                .fetching(depot -> List.of(depot.getStock(), depot.getShifts()))
                .edit(
                        "choose a zone",
                        user -> user.choose("zone", "SE-1"),
                        (depot, manager) -> depot.setZone(manager.find(Area.class, new AreaId("SE", 1))))
                .edit(
                        "count the nuts",
                        number(0, 50),
                        (user, amount) -> user.type(user.row("stock", "amount", "100") + ".amount", amount),
                        (depot, amount, manager) -> manager.find(Stock.class, new StockId("D1", "nut"))
                                .setAmount(amount))
                .edit(
                        "remove the bolts",
                        user -> user.remove("stock", "amount", "200"),
                        (depot, manager) ->
                                depot.getStock().remove(manager.find(Stock.class, new StockId("D1", "bolt"))))
                .edit(
                        "stock pins",
                        user -> user.choose(user.add("stock", "amount", 7) + ".part", "pin"),
                        (depot, manager) -> depot.getStock().add(Stock.of(depot, manager.find(Part.class, "pin"), 7)))
                .edit(
                        "staff a shift",
                        number(1, 9),
                        (user, staff) -> user.type(user.row("shifts", "weekday", "2") + ".staff", staff),
                        (depot, staff, manager) ->
                                manager.find(Shift.class, new ShiftId("D1", 2)).setStaff(staff))
                .edit(
                        "add a shift",
                        user -> user.add("shifts", "weekday", 5, "staff", 1),
                        (depot, manager) -> depot.getShifts().add(Shift.of(depot, 5, 1))));
    }

    private static DefaultFormattingConversionService conversions() {
        var conversions = new DefaultFormattingConversionService();
        conversions.addConverter(AreaId.class, String.class, id -> id.country() + "-" + id.postcode());
        conversions.addConverter(
                String.class,
                AreaId.class,
                text -> new AreaId(text.substring(0, 2), Integer.parseInt(text.substring(3))));
        return conversions;
    }

    @Entity(name = "Depot")
    public static class Depot {
        @Id
        private String code;

        @Version
        private int version;

        @ManyToOne(fetch = FetchType.LAZY)
        private Area zone;

        @OneToMany(mappedBy = "depot", cascade = CascadeType.ALL, orphanRemoval = true)
        private List<@Valid Stock> stock = new ArrayList<>();

        @OneToMany(mappedBy = "depot", cascade = CascadeType.ALL, orphanRemoval = true)
        private Set<@Valid Shift> shifts = new HashSet<>();

        public String getCode() {
            return code;
        }

        public int getVersion() {
            return version;
        }

        public Area getZone() {
            return zone;
        }

        public void setZone(Area zone) {
            this.zone = zone;
        }

        public List<Stock> getStock() {
            return stock;
        }

        public Set<Shift> getShifts() {
            return shifts;
        }
    }

    @Embeddable
    public record AreaId(String country, int postcode) {}

    @Entity(name = "Area")
    public static class Area {
        @EmbeddedId
        private AreaId id;

        private String name;

        public AreaId getId() {
            return id;
        }

        public String getName() {
            return name;
        }
    }

    @Entity(name = "Part")
    public static class Part {
        @Id
        private String sku;

        private String name;

        public String getSku() {
            return sku;
        }

        public String getName() {
            return name;
        }
    }

    @Embeddable
    public static class StockId implements Serializable {
        private static final long serialVersionUID = 1;

        private String depotCode;

        private String partSku;

        public StockId() {}

        StockId(String depotCode, String partSku) {
            this.depotCode = depotCode;
            this.partSku = partSku;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof StockId that
                    && Objects.equals(depotCode, that.depotCode)
                    && Objects.equals(partSku, that.partSku);
        }

        @Override
        public int hashCode() {
            return Objects.hash(depotCode, partSku);
        }
    }

    @Entity(name = "Stock")
    public static class Stock {
        @EmbeddedId
        private StockId id = new StockId();

        @MapsId("depotCode")
        @ManyToOne(fetch = FetchType.LAZY)
        private Depot depot;

        @MapsId("partSku")
        @ManyToOne(fetch = FetchType.LAZY)
        private Part part;

        @PositiveOrZero
        private int amount;

        private String shelf;

        public StockId getId() {
            return id;
        }

        public Depot getDepot() {
            return depot;
        }

        public void setDepot(Depot depot) {
            this.depot = depot;
        }

        public Part getPart() {
            return part;
        }

        public void setPart(Part part) {
            this.part = part;
        }

        public int getAmount() {
            return amount;
        }

        public void setAmount(int amount) {
            this.amount = amount;
        }

        public String getShelf() {
            return shelf;
        }

        static Stock of(Depot depot, Part part, int amount) {
            var stock = new Stock();
            stock.setDepot(depot);
            stock.setPart(part);
            stock.setAmount(amount);
            return stock;
        }
    }

    public record ShiftId(String depot, int weekday) {}

    @IdClass(ShiftId.class)
    @Entity(name = "Shift")
    public static class Shift {
        @Id
        @ManyToOne
        private Depot depot;

        @Id
        private int weekday;

        @Min(1)
        @Max(9)
        private int staff;

        private String chief;

        public Depot getDepot() {
            return depot;
        }

        public void setDepot(Depot depot) {
            this.depot = depot;
        }

        public int getWeekday() {
            return weekday;
        }

        public void setWeekday(int weekday) {
            this.weekday = weekday;
        }

        public int getStaff() {
            return staff;
        }

        public void setStaff(int staff) {
            this.staff = staff;
        }

        public String getChief() {
            return chief;
        }

        static Shift of(Depot depot, int weekday, int staff) {
            var shift = new Shift();
            shift.setDepot(depot);
            shift.setWeekday(weekday);
            shift.setStaff(staff);
            return shift;
        }
    }
}
