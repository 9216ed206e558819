package io.github.formdiva.moving.club;

import java.time.LocalDate;
import org.springframework.validation.Errors;
import org.springframework.validation.ValidationUtils;
import org.springframework.validation.Validator;

public class BikeValidator implements Validator {

    @Override
    public boolean supports(Class<?> type) {
        return Bike.class.isAssignableFrom(type);
    }

    @Override
    public void validate(Object target, Errors errors) {
        Bike bike = (Bike) target;
        ValidationUtils.rejectIfEmptyOrWhitespace(errors, "name", "required");
        if (bike.getStyle() == null) {
            errors.rejectValue("style", "required");
        }
        if (bike.getBoughtOn() != null && bike.getBoughtOn().isAfter(LocalDate.now())) {
            errors.rejectValue("boughtOn", "future");
        }
    }
}
