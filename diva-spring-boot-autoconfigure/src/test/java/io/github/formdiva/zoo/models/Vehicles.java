package io.github.formdiva.zoo.models;

import static io.github.formdiva.zoo.Values.mostly;
import static io.github.formdiva.zoo.Values.number;
import static io.github.formdiva.zoo.Values.oneOf;
import static io.github.formdiva.zoo.Values.text;

import io.github.formdiva.zoo.Model;
import jakarta.persistence.CascadeType;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.MapsId;
import jakarta.persistence.OneToOne;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.Arrays;
import java.util.List;

/** One-to-one: owned, optional, on the {@code mappedBy} side, with a shared id, and as options from both sides. */
public final class Vehicles {

    private static final String ROWS = """
            insert into permit (id, serial, note, issuer) values (1, 'P-1', 'old', 'Town');
            insert into driver (id, name) values (1, 'Ada'), (2, 'Bo');
            insert into vehicle (id, plate, permit_id, spare_id, driver_id) values (1, 'AB 1', 1, null, 1), (2, 'CD 2', null, null, null);
            insert into engine (vehicle_id, power, maker) values (1, 90, 'Acme');
            """;

    private Vehicles() {}

    public static List<Model<?>> models() {
        return List.of(vehicle(), driver());
    }

    private static Model<Vehicle> vehicle() {
        return Model.of(Vehicle.class, 1L)
                .form("""
                        fields: [plate, permit.serial, permit.note, spare.serial, spare.note, engine.power, policy.insurer,
                                 {name: driver, choices: all, choice_label: name}]
                        """)
                .rows(ROWS)
                .fetching(vehicle -> Arrays.asList(vehicle.getPermit(), vehicle.getEngine(), vehicle.getPolicy()))
                .types("plate", text(8), Vehicle::setPlate)
                .types(
                        "permit.serial",
                        text(10),
                        (vehicle, serial) -> vehicle.getPermit().setSerial(serial))
                .types(
                        "permit.note",
                        oneOf("new", null),
                        (vehicle, note) -> vehicle.getPermit().setNote(note))
                .types(
                        "spare.serial",
                        mostly(oneOf("S-1"), "far too long"),
                        (vehicle, serial) -> spare(vehicle).setSerial(serial))
                .types(
                        "spare.note",
                        oneOf("lost"),
                        (vehicle, note) -> spare(vehicle).setNote(note))
                .types(
                        "engine.power",
                        number(1, 500),
                        (vehicle, power) -> vehicle.getEngine().setPower(power))
                .types("policy.insurer", oneOf("Lloyd"), Vehicles::insure)
                .chooses("driver", Driver.class, oneOf(2L, null), Vehicle::setDriver)
                .refuses(
                        "blank all of the stored permit",
                        "required",
                        user -> user.type("permit.serial", "").type("permit.note", ""))
                .creates(
                        text(8),
                        (user, plate) -> user.type("plate", plate).type("engine.power", 70),
                        (vehicle, plate, manager) -> {
                            vehicle.setPlate(plate);
                            vehicle.setEngine(new Engine());
                            vehicle.getEngine().setVehicle(vehicle);
                            vehicle.getEngine().setPower(70);
                        });
    }

    private static Model<Driver> driver() {
        return Model.of(Driver.class, 1L)
                .form("fields: [name, {name: vehicle, choices: all, choice_label: plate}]")
                .rows(ROWS)
                .types("name", text(20), Driver::setName)
                .chooses("vehicle", Vehicle.class, oneOf(2L, null), (driver, vehicle) -> {
                    driver.getVehicle().setDriver(null);
                    driver.setVehicle(vehicle);
                    if (vehicle != null) {
                        vehicle.setDriver(driver);
                    }
                })
                .changingOptions();
    }

    private static Permit spare(Vehicle vehicle) {
        if (vehicle.getSpare() == null) {
            vehicle.setSpare(new Permit());
        }
        return vehicle.getSpare();
    }

    private static void insure(Vehicle vehicle, String insurer) {
        var policy = new Policy();
        policy.setInsurer(insurer);
        policy.setVehicle(vehicle);
        vehicle.setPolicy(policy);
    }

    @Entity(name = "Vehicle")
    public static class Vehicle {
        @Id
        @GeneratedValue(strategy = GenerationType.IDENTITY)
        private Long id;

        @NotBlank
        @Size(max = 8)
        private String plate;

        @Valid
        @OneToOne(cascade = CascadeType.ALL, orphanRemoval = true, fetch = FetchType.LAZY)
        private Permit permit;

        @Valid
        @OneToOne(cascade = CascadeType.ALL)
        private Permit spare;

        @Valid
        @OneToOne(mappedBy = "vehicle", cascade = CascadeType.ALL)
        private Engine engine;

        @Valid
        @OneToOne(mappedBy = "vehicle", cascade = CascadeType.ALL)
        private Policy policy;

        @OneToOne(fetch = FetchType.LAZY)
        private Driver driver;

        public Long getId() {
            return id;
        }

        public String getPlate() {
            return plate;
        }

        public void setPlate(String plate) {
            this.plate = plate;
        }

        public Permit getPermit() {
            return permit;
        }

        public void setPermit(Permit permit) {
            this.permit = permit;
        }

        public Permit getSpare() {
            return spare;
        }

        public void setSpare(Permit spare) {
            this.spare = spare;
        }

        public Engine getEngine() {
            return engine;
        }

        public void setEngine(Engine engine) {
            this.engine = engine;
        }

        public Policy getPolicy() {
            return policy;
        }

        public void setPolicy(Policy policy) {
            this.policy = policy;
        }

        public Driver getDriver() {
            return driver;
        }

        public void setDriver(Driver driver) {
            this.driver = driver;
        }
    }

    @Entity(name = "Permit")
    public static class Permit {
        @Id
        @GeneratedValue(strategy = GenerationType.IDENTITY)
        private Long id;

        @Column(nullable = false)
        private String serial;

        private String note;

        private String issuer;

        public Long getId() {
            return id;
        }

        public String getNote() {
            return note;
        }

        public void setNote(String note) {
            this.note = note;
        }

        public String getIssuer() {
            return issuer;
        }

        @NotNull
        @Size(max = 10)
        public String getSerial() {
            return serial;
        }

        public void setSerial(String serial) {
            this.serial = serial;
        }
    }

    @Entity(name = "Engine")
    public static class Engine {
        @Id
        private Long id;

        @MapsId
        @OneToOne(fetch = FetchType.LAZY)
        private Vehicle vehicle;

        @Min(1)
        @Max(500)
        private Integer power;

        private String maker;

        public Long getId() {
            return id;
        }

        public Vehicle getVehicle() {
            return vehicle;
        }

        public void setVehicle(Vehicle vehicle) {
            this.vehicle = vehicle;
        }

        public Integer getPower() {
            return power;
        }

        public void setPower(Integer power) {
            this.power = power;
        }

        public String getMaker() {
            return maker;
        }
    }

    @Entity(name = "Policy")
    public static class Policy {
        @Id
        @GeneratedValue(strategy = GenerationType.IDENTITY)
        private Long id;

        @OneToOne(optional = false)
        private Vehicle vehicle;

        @NotBlank
        private String insurer;

        public Long getId() {
            return id;
        }

        public Vehicle getVehicle() {
            return vehicle;
        }

        public void setVehicle(Vehicle vehicle) {
            this.vehicle = vehicle;
        }

        public String getInsurer() {
            return insurer;
        }

        public void setInsurer(String insurer) {
            this.insurer = insurer;
        }
    }

    @Entity(name = "Driver")
    public static class Driver {
        @Id
        @GeneratedValue(strategy = GenerationType.IDENTITY)
        private Long id;

        @NotBlank
        @Size(max = 20)
        private String name;

        @OneToOne(mappedBy = "driver")
        private Vehicle vehicle;

        public Long getId() {
            return id;
        }

        public String getName() {
            return name;
        }

        public void setName(String name) {
            this.name = name;
        }

        public Vehicle getVehicle() {
            return vehicle;
        }

        public void setVehicle(Vehicle vehicle) {
            this.vehicle = vehicle;
        }
    }
}
