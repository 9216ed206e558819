package io.github.formdiva.store;

import io.github.formdiva.DivaForms;
import io.github.formdiva.Submission;
import io.github.formdiva.web.FormHelper;
import jakarta.persistence.EntityManager;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.NotBlank;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.springframework.stereotype.Controller;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.multipart.MultipartFile;

/** The usual two-method controller, for maps, a record and an entity. */
@Controller
class Desk {

    final List<Object> saved = new CopyOnWriteArrayList<>();
    final AtomicInteger entered = new AtomicInteger();

    /** Runs after bind. */
    volatile Consumer<Submission<?>> check;

    /** Runs after apply. */
    volatile Runnable save;

    private final DivaForms catalog;
    private final FormHelper forms;
    private final EntityManager entities;
    private final TransactionTemplate transaction;

    static class Quote {

        @org.springframework.format.annotation.NumberFormat(pattern = "#,##0.###")
        private BigDecimal price;

        public BigDecimal getPrice() {
            return price;
        }

        public void setPrice(BigDecimal price) {
            this.price = price;
        }

        @Override
        public String toString() {
            return price.toPlainString();
        }
    }

    record Trip(@NotBlank String place, int days, LocalDate leaves) {

        Trip {
            Objects.requireNonNull(leaves);
        }

        @AssertTrue(message = "Too long for Demo Bay")
        public boolean isShortEnough() {
            return !place.equals("Demo Bay") || days < 5;
        }
    }

    Desk(DivaForms catalog, FormHelper forms, EntityManager entities, TransactionTemplate transaction) {
        this.catalog = catalog;
        this.forms = forms;
        this.entities = entities;
        this.transaction = transaction;
        reset();
    }

    final void reset() {
        saved.clear();
        entered.set(0);
        check = submission -> {};
        save = () -> {};
    }

    @GetMapping("/forms/{name}")
    String show(@PathVariable String name, Model model) {
        model.addAttribute("form", forms.generate(catalog.get(name)));
        return "page";
    }

    @PostMapping("/forms/{name}")
    String save(@PathVariable String name, Model model) {
        entered.incrementAndGet();
        holdConnection();
        Submission<?> submission = switch (name) {
            case "trip" -> forms.bind(catalog.get(name), Trip.class);
            case "quote", "quoteWithoutModel" -> forms.bind(catalog.get(name), Quote.class);
            default -> forms.bind(catalog.get(name), new TreeMap<String, Object>());
        };
        check.accept(submission);
        if (!submission.isValid()) {
            model.addAttribute("form", submission.form());
            return "page";
        }
        String text = describe(submission.apply());
        save.run();
        saved.add(text);
        return "redirect:/done/" + saved.size();
    }

    private void holdConnection() {
        entities.createNativeQuery("select 1").getSingleResult();
    }

    private static String describe(Object value) {
        if (value instanceof MultipartFile file) {
            try {
                return file.getOriginalFilename() + ":" + new String(file.getBytes(), StandardCharsets.UTF_8);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        } else if (value instanceof Map<?, ?> map) {
            var texts = new TreeMap<Object, String>();
            map.forEach((key, item) -> Stream.ofNullable(item).forEach(given -> texts.put(key, describe(given))));
            return texts.toString();
        }
        return value instanceof List<?> list
                ? list.stream().map(Desk::describe).toList().toString()
                : String.valueOf(value);
    }

    /** As with a JSP. */
    @PostMapping("/forwarded/{name}")
    String saveAndForward(@PathVariable String name, Model model) {
        String view = save(name, model);
        return view.equals("page") ? "forward:/view" : view;
    }

    @PostMapping("/view")
    String view(HttpServletRequest request, Model model) {
        model.addAttribute("form", request.getAttribute("form"));
        return "page";
    }

    @GetMapping("/seats/{row}")
    String seat(@PathVariable int row, Model model) {
        var id = new Permit.Place(row, "A");
        transaction.executeWithoutResult(status -> entities.merge(new Permit.Seat(id)));
        model.addAttribute("form", forms.generate(catalog.get("seat"), entities.find(Permit.Seat.class, id)));
        return "page";
    }

    @PostMapping("/seats/{row}")
    String saveSeat(@PathVariable int row, Model model) {
        var submission = forms.bind(catalog.get("seat"), entities.find(Permit.Seat.class, new Permit.Place(row, "A")));
        model.addAttribute("form", submission.form());
        return "page";
    }

    @GetMapping({"/body/{name}", "/later/{name}"})
    @ResponseBody
    String showAsBody(@PathVariable String name) {
        return "<form method=post>" + forms.generate(catalog.get(name)).html() + "<button>Save</button></form>";
    }

    @PostMapping("/body/{name}")
    @ResponseBody
    String saveAsBody(@PathVariable String name) {
        var submission = forms.bind(catalog.get(name), new TreeMap<String, Object>());
        if (!submission.isValid()) {
            return "<form method=post>" + submission.form().html() + "<button>Save</button></form>";
        }
        saved.add(describe(submission.apply()));
        return "Thanks";
    }

    @PostMapping("/later/{name}")
    Callable<String> saveLater(@PathVariable String name) {
        var submission = forms.bind(catalog.get(name), new TreeMap<String, Object>());
        return () -> {
            saved.add(describe(submission.apply()));
            return "redirect:/done/" + saved.size();
        };
    }

    @GetMapping("/permits/{name}/{id}")
    String edit(@PathVariable String name, @PathVariable long id, Model model) {
        model.addAttribute("form", forms.generate(catalog.get(name), entities.find(Permit.class, id)));
        return "page";
    }

    @PostMapping("/permits/{name}/{id}")
    String update(@PathVariable String name, @PathVariable long id, Model model) {
        Permit stored = entities.find(Permit.class, id);
        var submission = forms.bind(catalog.get(name), stored != null ? stored : new Permit());
        if (!submission.isValid()) {
            model.addAttribute("form", submission.form());
            return "page";
        }
        Permit permit = submission.apply();
        transaction.executeWithoutResult(status -> entities.persist(permit));
        saved.add(permit.toString());
        return "redirect:/done/" + permit.id;
    }

    long store(String holder, String... plates) {
        var permit = new Permit();
        permit.holder = holder;
        for (String plate : plates) {
            permit.vehicles.add(new Permit.Vehicle());
            permit.vehicles.get(permit.vehicles.size() - 1).plate = plate;
        }
        transaction.executeWithoutResult(status -> entities.persist(permit));
        return permit.id;
    }

    void change(long id, Consumer<Permit> change) {
        transaction.executeWithoutResult(status -> change.accept(entities.find(Permit.class, id)));
    }

    @GetMapping("/done/{number}")
    @ResponseBody
    String done(@PathVariable int number) {
        return "Done " + number;
    }

    @ExceptionHandler
    @ResponseBody
    String handle(UnsupportedOperationException failure) {
        return "Sorry";
    }
}
