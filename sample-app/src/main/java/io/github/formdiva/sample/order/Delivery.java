package io.github.formdiva.sample.order;

enum Delivery {
    SHIPPING,
    PICKUP
}
