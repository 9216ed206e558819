package io.github.formdiva.zoo.models;

import static io.github.formdiva.zoo.Values.number;
import static io.github.formdiva.zoo.Values.oneOf;
import static io.github.formdiva.zoo.Values.text;

import io.github.formdiva.zoo.Model;
import jakarta.persistence.CascadeType;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.Version;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/** Assigned and UUID ids: on the target, on its rows and on its options. */
public final class Warehouses {

    private static final UUID ADA = UUID.fromString("00000000-0000-4000-8000-00000000000a");
    private static final UUID BO = UUID.fromString("00000000-0000-4000-8000-00000000000b");

    private Warehouses() {}

    public static List<Model<?>> models() {
        return List.of(Model.of(Warehouse.class, "W/1")
                .form("""
                        fields:
                          - code
                          - name
                          - {name: keeper, choices: all, choice_label: name}
                          - {name: doors, type: rows, fields: [label]}
                          - {name: bins, type: rows, fields: [tag, capacity]}
                        hidden: [version]
                        """)
                .rows("""
                        insert into keeper (id, name) values ('%1$s', 'Ada'), ('%2$s', 'Bo');
                        insert into warehouse (code, version, name, keeper_id) values ('W/1', 0, 'North', '%1$s');
                        insert into door (id, warehouse_code, label, pin) values ('%1$s', 'W/1', 'Front', 11), ('%2$s', 'W/1', 'Back', 22);
                        insert into bin (tag, warehouse_code, capacity, colour) values ('@0', 'W/1', 5, 'red'), ('B 2', 'W/1', 6, 'blue');
                        """.formatted(ADA, BO))
                .fetching(warehouse -> List.of(warehouse.getDoors(), warehouse.getBins()))
                .types("name", text(20), Warehouse::setName)
                .chooses("keeper", Keeper.class, oneOf(BO, null), Warehouse::setKeeper)
                .edit(
                        "add a door",
                        user -> user.add("doors", "label", "Side"),
                        (warehouse, manager) -> warehouse.getDoors().add(Door.of(warehouse, "Side")))
                .edit(
                        "remove a door",
                        user -> user.remove("doors", "label", "Front"),
                        (warehouse, manager) -> warehouse.getDoors().remove(manager.find(Door.class, ADA)))
                .edit(
                        "add a bin",
                        number(1, 9),
                        (user, capacity) -> user.add("bins", "tag", "B3", "capacity", capacity),
                        (warehouse, capacity, manager) -> warehouse.getBins().add(Bin.of(warehouse, "B3", capacity)))
                .edit(
                        "resize a bin",
                        number(1, 9),
                        (user, capacity) -> user.type(user.row("bins", "tag", "@0") + ".capacity", capacity),
                        (warehouse, capacity, manager) ->
                                manager.find(Bin.class, "@0").setCapacity(capacity))
                .creates(
                        text(20),
                        (user, name) ->
                                user.type("code", "W/2").type("name", name).add("doors", "label", "Only"),
                        (warehouse, name, manager) -> {
                            warehouse.setCode("W/2");
                            warehouse.setName(name);
                            warehouse.getDoors().add(Door.of(warehouse, "Only"));
                        }));
    }

    @Entity(name = "Warehouse")
    public static class Warehouse {
        @Id
        private String code;

        @Version
        private int version;

        @NotBlank
        @Size(max = 20)
        private String name;

        @ManyToOne(fetch = FetchType.LAZY)
        private Keeper keeper;

        @OneToMany(mappedBy = "warehouse", cascade = CascadeType.ALL, orphanRemoval = true)
        private Set<Door> doors = new HashSet<>();

        @OneToMany(mappedBy = "warehouse", cascade = CascadeType.ALL, orphanRemoval = true)
        private List<@Valid Bin> bins = new ArrayList<>();

        public String getCode() {
            return code;
        }

        public void setCode(String code) {
            this.code = code;
        }

        public int getVersion() {
            return version;
        }

        public String getName() {
            return name;
        }

        public void setName(String name) {
            this.name = name;
        }

        public Keeper getKeeper() {
            return keeper;
        }

        public void setKeeper(Keeper keeper) {
            this.keeper = keeper;
        }

        public Set<Door> getDoors() {
            return doors;
        }

        public List<Bin> getBins() {
            return bins;
        }
    }

    @Entity(name = "Keeper")
    public static class Keeper {
        @Id
        @GeneratedValue
        private UUID id;

        private String name;

        public UUID getId() {
            return id;
        }

        public String getName() {
            return name;
        }
    }

    @Entity(name = "Door")
    public static class Door {
        @Id
        @GeneratedValue
        private UUID id;

        @ManyToOne
        private Warehouse warehouse;

        private String label;

        private int pin;

        public UUID getId() {
            return id;
        }

        public Warehouse getWarehouse() {
            return warehouse;
        }

        public void setWarehouse(Warehouse warehouse) {
            this.warehouse = warehouse;
        }

        public String getLabel() {
            return label;
        }

        public void setLabel(String label) {
            this.label = label;
        }

        public int getPin() {
            return pin;
        }

        static Door of(Warehouse warehouse, String label) {
            var door = new Door();
            door.setWarehouse(warehouse);
            door.setLabel(label);
            return door;
        }
    }

    @Entity(name = "Bin")
    public static class Bin {
        @Id
        private String tag;

        @ManyToOne
        private Warehouse warehouse;

        @Min(1)
        @Max(9)
        private int capacity;

        private String colour;

        public String getTag() {
            return tag;
        }

        public void setTag(String tag) {
            this.tag = tag;
        }

        public Warehouse getWarehouse() {
            return warehouse;
        }

        public void setWarehouse(Warehouse warehouse) {
            this.warehouse = warehouse;
        }

        public int getCapacity() {
            return capacity;
        }

        public void setCapacity(int capacity) {
            this.capacity = capacity;
        }

        public String getColour() {
            return colour;
        }

        static Bin of(Warehouse warehouse, String tag, int capacity) {
            var bin = new Bin();
            bin.setWarehouse(warehouse);
            bin.setTag(tag);
            bin.setCapacity(capacity);
            return bin;
        }
    }
}
