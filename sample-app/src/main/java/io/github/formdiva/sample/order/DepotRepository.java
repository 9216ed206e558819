package io.github.formdiva.sample.order;

import java.util.List;
import org.springframework.data.jpa.repository.JpaRepository;

interface DepotRepository extends JpaRepository<Depot, Long> {

    List<Depot> findByRegionOrderByName(Region region);
}
