package io.github.formdiva.widget.content;

import static io.github.formdiva.widget.content.Pages.assertMistake;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Runs the widgets in a class loader that has neither CommonMark nor Commons CSV. */
class OptionalLibrariesTest {

    @Test
    void onlyTheFieldsThatNeedOneSayWhichDependencyToAdd() throws Exception {
        List<URL> classpath = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            if (!entry.contains("commonmark") && !entry.contains("commons-csv")) {
                classpath.add(Path.of(entry).toUri().toURL());
            }
        }
        Thread thread = Thread.currentThread();
        ClassLoader original = thread.getContextClassLoader();
        try (var loader = new URLClassLoader(classpath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            thread.setContextClassLoader(loader);
            ((Runnable) loader.loadClass(Checks.class.getName())
                            .getConstructor()
                            .newInstance())
                    .run();
        } finally {
            thread.setContextClassLoader(original);
        }
    }

    public static final class Checks implements Runnable {

        @Override
        public void run() {
            String root = "diva.file-view.root=classpath:content-widgets/files";

            assertThat(new Site("{type: file-view, path: note.txt}", root)
                            .render()
                            .text())
                    .isEqualTo("From the classpath");
            assertMistake("{type: markdown, text: a}", "Add the dependency org.commonmark:commonmark.");
            assertThatThrownBy(() -> new Site("{type: file-view, path: a.csv}", root).render())
                    .hasMessageContaining("Add the dependency org.apache.commons:commons-csv.");
        }
    }
}
