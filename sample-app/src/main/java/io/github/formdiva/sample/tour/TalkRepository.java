package io.github.formdiva.sample.tour;

import java.util.List;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;

interface TalkRepository extends JpaRepository<Talk, Long> {

    Talk findFirstByOrderById();

    @Query("select title from Talk order by startsAt")
    List<String> findTitles();
}
