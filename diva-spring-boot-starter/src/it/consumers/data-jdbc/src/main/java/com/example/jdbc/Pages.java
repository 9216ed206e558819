package com.example.jdbc;

import io.github.formdiva.DivaForms;
import io.github.formdiva.RenderedForm;
import io.github.formdiva.Submission;
import io.github.formdiva.web.FormHelper;
import java.nio.charset.StandardCharsets;
import org.springframework.data.repository.ListCrudRepository;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
class Pages {
    private final FormHelper forms;
    private final DivaForms catalog;
    private final Purchases purchases;
    private final Shelves shelves;

    Pages(FormHelper forms, DivaForms catalog, Purchases purchases, Shelves shelves) {
        this.forms = forms;
        this.catalog = catalog;
        this.purchases = purchases;
        this.shelves = shelves;
    }

    @GetMapping("/{form}/new")
    ResponseEntity<String> blank(@PathVariable String form) {
        return page(forms.generate(catalog.get(form)));
    }

    @GetMapping("/purchase/{id:\\d+}")
    ResponseEntity<String> purchase(@PathVariable long id) {
        return page(
                forms.generate(catalog.get("purchase"), purchases.findById(id).orElseThrow()));
    }

    @GetMapping("/shelf/{id:\\d+}")
    ResponseEntity<String> shelf(@PathVariable long id) {
        return page(forms.generate(catalog.get("shelf"), shelves.findById(id).orElseThrow()));
    }

    @PostMapping("/purchase/new")
    ResponseEntity<String> addPurchase() {
        return save(forms.bind(catalog.get("purchase"), Purchase.class), purchases);
    }

    @PostMapping("/purchase/{id:\\d+}")
    ResponseEntity<String> savePurchase(@PathVariable long id) {
        return save(forms.bind(catalog.get("purchase"), purchases.findById(id).orElseThrow()), purchases);
    }

    @PostMapping("/shelf/new")
    ResponseEntity<String> addShelf() {
        return save(forms.bind(catalog.get("shelf"), Shelf.class), shelves);
    }

    @PostMapping("/shelf/{id:\\d+}")
    ResponseEntity<String> saveShelf(@PathVariable long id) {
        return save(forms.bind(catalog.get("shelf"), shelves.findById(id).orElseThrow()), shelves);
    }

    private static <T> ResponseEntity<String> save(Submission<T> submission, ListCrudRepository<T, Long> repository) {
        if (!submission.isValid()) {
            return page(submission.form());
        }
        repository.save(submission.apply());
        return ResponseEntity.status(HttpStatus.SEE_OTHER)
                .header(HttpHeaders.LOCATION, "/purchase/new")
                .build();
    }

    private static ResponseEntity<String> page(RenderedForm form) {
        return ResponseEntity.ok()
                .contentType(new MediaType(MediaType.TEXT_HTML, StandardCharsets.UTF_8))
                .body("<form method=post>" + form.html() + "<button>Save</button></form>");
    }
}
