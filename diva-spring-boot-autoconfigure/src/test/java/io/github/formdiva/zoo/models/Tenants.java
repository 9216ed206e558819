package io.github.formdiva.zoo.models;

import static io.github.formdiva.zoo.Values.oneOf;
import static io.github.formdiva.zoo.Values.text;

import io.github.formdiva.ChoiceSource;
import io.github.formdiva.zoo.Model;
import jakarta.persistence.CascadeType;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.Version;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hibernate.Session;
import org.hibernate.annotations.Filter;
import org.hibernate.annotations.FilterDef;
import org.hibernate.annotations.ParamDef;
import org.hibernate.annotations.SQLDelete;
import org.hibernate.annotations.SQLRestriction;
import org.hibernate.annotations.SoftDelete;

/** Rows that the user must not see: another tenant's, archived ones and soft-deleted ones. */
public final class Tenants {

    private static final String OPEN_SHOPS = "select s from Shop s where s.closed = false order by s.name";

    private static final String FORM = """
            fields:
              - name
              - {name: shop, type: chooser, choices: all, choice_label: name}
              - {name: outlet, choices: all, choice_label: name}
              - {name: pickup, type: chooser, choices: openShops, choice_label: name}
              - {name: partners, type: chooser, choices: all, choice_label: name}
              - {name: brand, type: chooser, choices: all, choice_label: name}
              - {name: tags, type: checkbox, choices: all, choice_label: name}
              - name: slots
                type: rows
                fields: [label, {name: shop, type: chooser, choices: all, choice_label: name}]
            hidden: [version]
            """;

    private static final String ROWS = """
            insert into shop (id, tenant, name, closed) values (1, 7, 'Corner', false), (2, 7, 'Mall', false), (3, 8, 'Secret shop', false), (4, 7, 'Shut', true);
            insert into brand (id, name, archived) values (1, 'Acme', false), (2, 'Secret brand', true), (3, 'Zenith', false);
            insert into tag (id, name, deleted) values (1, 'Sale', false), (2, 'Secret tag', true), (3, 'Winter', false);
            insert into campaign (id, version, name, shop_id, brand_id) values (1, 0, 'Spring', 1, 1);
            insert into campaign_partners (campaign_id, partners_id) values (1, 1);
            insert into campaign_tags (campaign_id, tags_id) values (1, 1);
            insert into slot (id, campaign_id, label, shop_id, removed) values (1, 1, 'Early', 1, false), (2, 1, 'Secret', 1, true), (3, 1, 'Late', 2, false);
            """;

    private Tenants() {}

    public static List<Model<?>> models() {
        return List.of(Model.of(Campaign.class, 1L)
                .form(FORM)
                .rows(ROWS)
                .onOpen(manager ->
                        manager.unwrap(Session.class).enableFilter("tenant").setParameter("id", 7))
                .beans((context, manager) -> context.registerBean(
                        "openShops",
                        ChoiceSource.class,
                        () -> asked ->
                                manager.createQuery(OPEN_SHOPS, Shop.class).getResultList()))
                .fetching(campaign -> List.of(campaign.getPartners(), campaign.getTags(), campaign.getSlots()))
                .types("name", text(20), Campaign::setName)
                .chooses("outlet", Shop.class, oneOf(1L, 4L), Campaign::setOutlet)
                .edit(
                        "find a shop",
                        user -> user.search("shop", "mall").choose("shop", 2),
                        (campaign, manager) -> campaign.setShop(manager.find(Shop.class, 2L)))
                .edit(
                        "find a partner",
                        user -> user.search("partners", "s").tick("partners", 4, true),
                        (campaign, manager) -> campaign.getPartners().add(manager.find(Shop.class, 4L)))
                .ticks(
                        "tags",
                        true,
                        Tag.class,
                        3L,
                        (campaign, tag) -> campaign.getTags().add(tag))
                .edit(
                        "remove a slot",
                        user -> user.remove("slots", "label", "Early"),
                        (campaign, manager) -> campaign.getSlots().remove(manager.find(Slot.class, 1L)))
                .edit(
                        "rename a slot",
                        text(10),
                        (user, label) -> user.type(user.row("slots", "label", "Late") + ".label", label),
                        (campaign, label, manager) ->
                                manager.find(Slot.class, 3L).setLabel(label))
                .offers("shop", "shop", "select id from Shop")
                .offers("outlet", "shop", "select id from Shop")
                .offers("pickup", "shop", "select id from Shop where closed = false")
                .offers("partners", "shop", "select id from Shop")
                .offers("slots[0].shop", "shop", "select id from Shop")
                .offers("brand", "brand", "select id from Brand")
                .offers("tags", "tag", "select id from Tag"));
    }

    @Entity(name = "Campaign")
    public static class Campaign {
        @Id
        @GeneratedValue(strategy = GenerationType.IDENTITY)
        private Long id;

        @Version
        private int version;

        @NotBlank
        @Size(max = 20)
        private String name;

        @ManyToOne(fetch = FetchType.LAZY)
        private Shop shop;

        @ManyToOne(fetch = FetchType.LAZY)
        private Shop outlet;

        @ManyToOne(fetch = FetchType.LAZY)
        private Shop pickup;

        @ManyToOne
        private Brand brand;

        @ManyToMany
        @JoinTable(name = "campaign_partners")
        private Set<Shop> partners = new HashSet<>();

        @ManyToMany
        @JoinTable(name = "campaign_tags")
        private Set<Tag> tags = new HashSet<>();

        @OneToMany(mappedBy = "campaign", cascade = CascadeType.ALL, orphanRemoval = true)
        private List<@Valid Slot> slots = new ArrayList<>();

        public Long getId() {
            return id;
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

        public Shop getShop() {
            return shop;
        }

        public void setShop(Shop shop) {
            this.shop = shop;
        }

        public Shop getOutlet() {
            return outlet;
        }

        public void setOutlet(Shop outlet) {
            this.outlet = outlet;
        }

        public Shop getPickup() {
            return pickup;
        }

        public void setPickup(Shop pickup) {
            this.pickup = pickup;
        }

        public Brand getBrand() {
            return brand;
        }

        public void setBrand(Brand brand) {
            this.brand = brand;
        }

        public Set<Shop> getPartners() {
            return partners;
        }

        public Set<Tag> getTags() {
            return tags;
        }

        public List<Slot> getSlots() {
            return slots;
        }
    }

    @FilterDef(name = "tenant", parameters = @ParamDef(name = "id", type = Integer.class))
    @Filter(name = "tenant", condition = "tenant = :id")
    @Entity(name = "Shop")
    public static class Shop {
        @Id
        @GeneratedValue(strategy = GenerationType.IDENTITY)
        private Long id;

        private int tenant;

        private String name;

        private boolean closed;

        public Long getId() {
            return id;
        }

        public int getTenant() {
            return tenant;
        }

        public String getName() {
            return name;
        }

        public boolean isClosed() {
            return closed;
        }
    }

    @SQLRestriction("archived = false")
    @Entity(name = "Brand")
    public static class Brand {
        @Id
        @GeneratedValue(strategy = GenerationType.IDENTITY)
        private Long id;

        private String name;

        private boolean archived;

        public Long getId() {
            return id;
        }

        public String getName() {
            return name;
        }

        public boolean isArchived() {
            return archived;
        }
    }

    @SoftDelete
    @Entity(name = "Tag")
    public static class Tag {
        @Id
        @GeneratedValue(strategy = GenerationType.IDENTITY)
        private Long id;

        private String name;

        public Long getId() {
            return id;
        }

        public String getName() {
            return name;
        }
    }

    @SQLDelete(sql = "update slot set removed = true where id = ?")
    @SQLRestriction("removed = false")
    @Entity(name = "Slot")
    public static class Slot {
        @Id
        @GeneratedValue(strategy = GenerationType.IDENTITY)
        private Long id;

        @ManyToOne(fetch = FetchType.LAZY)
        private Campaign campaign;

        @NotBlank
        @Size(max = 10)
        private String label;

        @ManyToOne(fetch = FetchType.LAZY)
        private Shop shop;

        private boolean removed;

        public Long getId() {
            return id;
        }

        public Campaign getCampaign() {
            return campaign;
        }

        public void setCampaign(Campaign campaign) {
            this.campaign = campaign;
        }

        public String getLabel() {
            return label;
        }

        public void setLabel(String label) {
            this.label = label;
        }

        public Shop getShop() {
            return shop;
        }

        public void setShop(Shop shop) {
            this.shop = shop;
        }

        public boolean isRemoved() {
            return removed;
        }
    }
}
