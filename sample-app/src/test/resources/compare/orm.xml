<?xml version="1.0" encoding="UTF-8"?>
<!-- Without an order, a customer's topics would be displayed in that of their identity hashes. -->
<entity-mappings xmlns="https://jakarta.ee/xml/ns/persistence/orm" version="3.1">
    <entity class="io.github.formdiva.sample.customer.Customer">
        <attributes>
            <many-to-many name="topics">
                <order-by>id</order-by>
            </many-to-many>
        </attributes>
    </entity>
</entity-mappings>
