package io.github.formdiva.benchmark;

import com.sun.management.ThreadMXBean;
import io.github.formdiva.DivaForms;
import io.github.formdiva.FormDiva;
import io.github.formdiva.web.FormHelper;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hibernate.SessionFactory;
import org.hibernate.stat.Statistics;
import org.jsoup.Jsoup;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.orm.jpa.SharedEntityManagerCreator;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/** Shows and binds invoices in H2. Each call loads its invoice in a new transaction, which it rolls back unflushed. */
final class StoredRows implements AutoCloseable {

    static final int FEW = 50;
    static final int MANY = 500;

    private static final int PRODUCTS = 20;

    private final ConfigurableApplicationContext context =
            BenchmarkApplication.start(Workload.named("small"), "--diva.locations=classpath:benchmark/invoice.yml");
    private final EntityManagerFactory factory = context.getBean(EntityManagerFactory.class);
    private final EntityManager entities = SharedEntityManagerCreator.createSharedEntityManager(factory);
    private final TransactionTemplate transactions = context.getBean(TransactionTemplate.class);
    private final FormHelper forms = context.getBean(FormHelper.class);
    private final FormDiva form = context.getBean(DivaForms.class).get("invoice");
    private final List<Invoice.Product> products = new ArrayList<>();

    record Result(long statements, Scores.Score score) {}

    StoredRows() {
        for (int i = 0; i < PRODUCTS; i++) {
            Invoice.Product product = new Invoice.Product();
            product.name = Generated.name(i);
            transactions.executeWithoutResult(status -> entities.persist(product));
            products.add(product);
        }
    }

    /** The median call of {@code show-50}, {@code bind-500} and so on. They take turns, so that all meet one machine. */
    Map<String, Result> measure(Duration warmUp, Duration measurement) {
        Map<String, Supplier<?>> work = new LinkedHashMap<>();
        for (int rows : List.of(FEW, MANY)) {
            work.put("show-" + rows, show(rows));
            work.put("bind-" + rows, bind(rows));
        }
        takeTurns(work, warmUp);
        Map<String, Result> results = new LinkedHashMap<>();
        takeTurns(work, measurement).forEach((name, calls) -> {
            calls.sort(Comparator.comparingDouble(Scores.Score::micros));
            results.put(name, new Result(statements(work.get(name)), calls.get(calls.size() / 2)));
        });
        return results;
    }

    private static Map<String, List<Scores.Score>> takeTurns(Map<String, Supplier<?>> work, Duration time) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Map<String, List<Scores.Score>> calls = new LinkedHashMap<>();
        long end = System.nanoTime() + time.toNanos();
        do {
            work.forEach((name, call) -> {
                long allocated = threads.getCurrentThreadAllocatedBytes();
                long start = System.nanoTime();
                TimedWork.result = call.get();
                Scores.Score score = new Scores.Score(
                        (System.nanoTime() - start) / 1_000.0, threads.getCurrentThreadAllocatedBytes() - allocated);
                calls.computeIfAbsent(name, key -> new ArrayList<>()).add(score);
            });
        } while (System.nanoTime() < end);
        return calls;
    }

    long statements(Supplier<?> work) {
        Statistics statistics = factory.unwrap(SessionFactory.class).getStatistics();
        statistics.clear();
        statistics.setStatisticsEnabled(true);
        TimedWork.result = work.get();
        statistics.setStatisticsEnabled(false);
        return statistics.getPrepareStatementCount();
    }

    Supplier<String> show(int rows) {
        return show(store(rows));
    }

    private Supplier<String> show(Invoice stored) {
        return during(
                new MockHttpServletRequest("GET", "/"),
                stored,
                invoice -> forms.generate(form, invoice).html());
    }

    /** Posts the page with another quantity in every row, and applies that. */
    Supplier<Invoice> bind(int rows) {
        Invoice stored = store(rows);
        MockHttpServletRequest post = new MockHttpServletRequest("POST", "/");
        Jsoup.parse("<form>" + show(stored).get() + "</form>").forms().get(0).formData().stream()
                .filter(entry -> !entry.key().equals("_diva"))
                .forEach(entry ->
                        post.addParameter(entry.key(), entry.key().endsWith(".quantity") ? "2" : entry.value()));
        return during(post, stored, invoice -> forms.bind(form, invoice).apply());
    }

    private <T> Supplier<T> during(MockHttpServletRequest request, Invoice stored, Function<Invoice, T> handler) {
        return () -> transactions.execute(status -> {
            status.setRollbackOnly();
            RequestContextHolder.setRequestAttributes(new ServletRequestAttributes(request));
            return handler.apply(entities.find(Invoice.class, stored.id));
        });
    }

    private Invoice store(int rows) {
        Invoice invoice = new Invoice();
        for (int i = 0; i < rows; i++) {
            Invoice.Line line = new Invoice.Line();
            line.invoice = invoice;
            line.product = products.get(i % PRODUCTS);
            line.note = Generated.name(i);
            line.quantity = 1;
            invoice.lines.add(line);
        }
        transactions.executeWithoutResult(status -> entities.persist(invoice));
        return invoice;
    }

    @Override
    public void close() {
        RequestContextHolder.resetRequestAttributes();
        context.close();
    }
}
