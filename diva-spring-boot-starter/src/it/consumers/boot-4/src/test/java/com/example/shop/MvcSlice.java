package com.example.shop;

import gg.jte.springframework.boot.autoconfigure.JteAutoConfiguration;
import gg.jte.springframework.boot.autoconfigure.ServletJteAutoConfiguration;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;

/** Boot 4's {@code WebMvcTest}. jte has to be imported into it; Diva does not. */
@Retention(RetentionPolicy.RUNTIME)
@WebMvcTest({FormsController.class, EnginesController.class, StoreController.class})
@ImportAutoConfiguration({JteAutoConfiguration.class, ServletJteAutoConfiguration.class})
@interface MvcSlice {}
