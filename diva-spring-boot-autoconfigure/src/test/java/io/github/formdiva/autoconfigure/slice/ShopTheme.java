package io.github.formdiva.autoconfigure.slice;

import io.github.formdiva.Theme;
import org.springframework.stereotype.Component;

@Component
record ShopTheme() implements Theme {

    @Override
    public String name() {
        return "shop";
    }

    @Override
    public String classes(Theme.Part part) {
        return "shop";
    }
}
