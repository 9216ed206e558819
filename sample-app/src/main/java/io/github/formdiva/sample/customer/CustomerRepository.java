package io.github.formdiva.sample.customer;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;

interface CustomerRepository extends JpaRepository<Customer, Long> {

    default List<Customer> search(CustomerSearch search) {
        return search(Objects.toString(search.text(), ""), search.plan(), search.country());
    }

    @Query("""
            select c from Customer c left join fetch c.country
            where (locate(lower(:text), lower(c.name)) > 0 or locate(lower(:text), lower(c.email)) > 0)
              and (:plan is null or c.plan = :plan)
              and (:country is null or c.country = :country)
            order by c.name""")
    List<Customer> search(String text, @Nullable Plan plan, @Nullable Country country);
}
