package io.github.formdiva.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Any walk through a branching form ends with the object that one post of its final answers gives. */
class WalkTest {

    private static final List<String> TEXTS = List.of("name", "employer", "staff", "hours");
    private static final List<String> BOXES = List.of("employed", "boss");

    private final Node node = Node.shared();

    /** What the user last posted in each control. The expectation comes from this alone. */
    private final Map<String, String> typed = new HashMap<>();

    private final List<String> log = new ArrayList<>();

    static IntStream seeds() {
        int first = Integer.getInteger("diva.walk.seed", 1);
        return IntStream.range(first, first + Integer.getInteger("diva.walk.count", 12));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void endsLikeOnePost(int seed) {
        var random = new Random(seed);
        var tab = node.open("/forms/job");
        var otherRun = tab.copy();
        post(tab.fill("name", "Demo"), "Continue");
        var history = new ArrayList<Tab>(List.of(tab.copy()));

        for (int move = 0; move < 25; move++) {
            switch (random.nextInt(8)) {
                case 0 -> tab.reload();
                case 1 -> tab = history.get(random.nextInt(history.size())).copy();
                case 2 ->
                    otherRun.copy()
                            .fill("name", "Other")
                            .press("Continue")
                            .fill("hours", "0")
                            .press("Continue");
                case 3 ->
                    post(
                            type(tab, random, true),
                            tab.page().select("[value=back]").isEmpty() ? "Continue" : "Back");
                default -> forward(tab, random);
            }
            log.add(tab.step());
            history.add(tab.copy());
        }
        tab.reload();
        for (int move = 0; node.saved().isEmpty(); move++) {
            assertThat(move).as("seed %s: %s", seed, log).isLessThan(12);
            post(type(tab, random, false), tab.step().equals("review") ? "Apply" : "Continue");
        }

        var onePage = node.open("/forms/jobOnOnePage");
        typed.forEach((name, value) -> {
            if (BOXES.contains(name)) {
                onePage.tick(name, Boolean.parseBoolean(value));
            } else {
                onePage.fill(name, value);
            }
        });
        onePage.press("Save");
        assertThat(node.saved()).as("seed %s: %s", seed, log).hasSize(2);
        assertThat(node.saved().get(0))
                .as("seed %s: %s", seed, log)
                .isEqualTo(node.saved().get(1));
    }

    private void forward(Tab tab, Random random) {
        var links = tab.page().select(".diva-answer > a").eachAttr("aria-label");
        if (links.isEmpty()) {
            post(type(tab, random, true), "Continue");
        } else {
            tab.follow(links.get(random.nextInt(links.size())));
        }
    }

    private Tab type(Tab tab, Random random, boolean mayErr) {
        for (var control : tab.page().select("input[name], select")) {
            String name = control.attr("name");
            if (TEXTS.contains(name)
                    && (random.nextBoolean() || (!mayErr && !control.val().matches("[1-9]")))) {
                tab.fill(
                        name,
                        mayErr && random.nextInt(4) == 0 ? "" : Integer.toString(random.nextInt(mayErr ? 0 : 1, 10)));
            } else if (BOXES.contains(name) && random.nextBoolean()) {
                tab.tick(name, random.nextInt(3) > 0);
            } else if (name.equals("shift") && random.nextBoolean()) {
                tab.fill(name, random.nextBoolean() ? "day" : "night");
            }
        }
        return tab;
    }

    private void post(Tab tab, String button) {
        for (var control : tab.page().select("input[name], select")) {
            String name = control.attr("name");
            if (BOXES.contains(name)) {
                typed.put(name, Boolean.toString(control.hasAttr("checked")));
            } else if (TEXTS.contains(name) || name.equals("shift")) {
                typed.put(
                        name,
                        control.is("select") ? control.select("[selected]").val() : control.val());
            }
        }
        log.add(button + typed);
        tab.press(button);
    }
}
