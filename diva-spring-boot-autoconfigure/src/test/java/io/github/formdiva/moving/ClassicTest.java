package io.github.formdiva.moving;

import io.github.formdiva.moving.classic.BikeController;
import io.github.formdiva.moving.classic.RiderController;
import io.github.formdiva.moving.club.Club;
import org.springframework.boot.test.context.SpringBootTest;

@SpringBootTest(
        classes = {Club.class, RiderController.class, BikeController.class},
        properties = {"spring.thymeleaf.prefix=classpath:moving/classic/", "diva.locations=optional:classpath:none/"})
class ClassicTest extends ClubCases {}
