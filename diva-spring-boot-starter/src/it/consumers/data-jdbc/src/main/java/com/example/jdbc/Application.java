package com.example.jdbc;

import io.github.formdiva.ChoiceSource;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

@SpringBootApplication
public class Application {
    public static void main(String[] args) {
        SpringApplication.run(Application.class, args);
    }

    @Bean
    ChoiceSource soldProducts(Products products) {
        return context -> products.findBySoldTrueOrderByName();
    }
}
