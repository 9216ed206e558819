package io.github.formdiva.benchmark;

import java.time.LocalDate;
import java.util.List;

public record SignupRecord(
        String name,
        String email,
        String phone,
        String password,
        Integer age,
        LocalDate birthday,
        Signup.Plan plan,
        List<String> interests,
        boolean newsletter,
        String country,
        String bio) {

    static SignupRecord of(Signup signup) {
        return new SignupRecord(
                signup.getName(),
                signup.getEmail(),
                signup.getPhone(),
                signup.getPassword(),
                signup.getAge(),
                signup.getBirthday(),
                signup.getPlan(),
                signup.getInterests(),
                signup.isNewsletter(),
                signup.getCountry(),
                signup.getBio());
    }
}
