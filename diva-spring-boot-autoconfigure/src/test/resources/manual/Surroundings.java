// What the fragments in the reference take for granted, beside the classes of the guide.
abstract class Surroundings implements WebMvcConfigurer {
    FormHelper forms;
    FormDiva bookingForm, contactForm, customerForm, orderRowForm, ownerForm, signupForm;
    Submission<Customer> submission;
    Model model;
    PasswordEncoder encoder;
    BookingRepository bookings;
    CustomerRepository customers;
    Customer customer;
    Contact contact;
    Object order;
    List<String> names;
    MockMvc mvc;
    FormPage page;
    WebApplicationContext context;
}

record Contact(String name, String city) {}

record Owner(Long id) {}

record Signup(String name) {}

@Entity
class Article {
    @Id Long id;
    String barcode, code, shop;
}

interface CityRepository {
    List<String> findAllNames();
}

interface TownRepository {
    List<String> namesContaining(String text, int offset, int limit);

    boolean existsByName(String name);
}
