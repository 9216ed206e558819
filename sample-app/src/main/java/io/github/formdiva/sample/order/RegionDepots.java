package io.github.formdiva.sample.order;

import io.github.formdiva.ChoiceSource;
import java.util.List;
import org.springframework.stereotype.Component;

/** The options of {@code choices: regionDepots}. A posted depot of another region is an error. */
@Component
class RegionDepots implements ChoiceSource {

    private final DepotRepository depots;

    RegionDepots(DepotRepository depots) {
        this.depots = depots;
    }

    @Override
    public List<Depot> choices(Context context) {
        return context.dependsOn() instanceof Region region ? depots.findByRegionOrderByName(region) : List.of();
    }
}
