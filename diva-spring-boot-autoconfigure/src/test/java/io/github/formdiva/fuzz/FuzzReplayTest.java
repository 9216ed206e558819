package io.github.formdiva.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

/** Gives each fuzzer its seeds, and the inputs with which it once found a fault. */
class FuzzReplayTest {

    private static final Map<String, Consumer<byte[]>> FUZZERS = Map.of(
            "Definition", DefinitionFuzzer::fuzzerTestOneInput,
            "Extra", ExtraFuzzer::fuzzerTestOneInput,
            "Options", OptionsFuzzer::fuzzerTestOneInput,
            "TypedText", TypedTextFuzzer::fuzzerTestOneInput,
            "Post", PostFuzzer::fuzzerTestOneInput);

    @TestFactory
    List<DynamicTest> keptInputs() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (String name : FUZZERS.keySet()) {
            Resource[] inputs = new PathMatchingResourcePatternResolver().getResources("fuzz/" + name + "/*");
            assertThat(inputs).as(name).isNotEmpty();
            for (Resource input : inputs) {
                tests.add(dynamicTest(
                        name + "/" + input.getFilename(),
                        () -> FUZZERS.get(name).accept(input.getContentAsByteArray())));
            }
        }
        return tests;
    }
}
