package com.example.club

import io.github.formdiva.DivaForms
import io.github.formdiva.Submission
import io.github.formdiva.web.FormHelper
import jakarta.persistence.EntityManager
import jakarta.validation.Validation
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.extension.ExtendWith
import org.springframework.beans.factory.annotation.Autowired
import org.springframework.boot.autoconfigure.SpringBootApplication
import org.springframework.boot.test.context.SpringBootTest
import org.springframework.boot.test.system.CapturedOutput
import org.springframework.boot.test.system.OutputCaptureExtension
import org.springframework.mock.web.MockHttpServletRequest
import org.springframework.transaction.annotation.Transactional
import org.springframework.validation.DataBinder
import org.springframework.validation.FieldError
import org.springframework.validation.beanvalidation.SpringValidatorAdapter
import org.springframework.web.context.request.RequestContextHolder
import org.springframework.web.context.request.ServletRequestAttributes

@SpringBootApplication
class Application

@SpringBootTest
@Transactional
@ExtendWith(OutputCaptureExtension::class)
class KotlinTest @Autowired constructor(val forms: FormHelper, val declared: DivaForms, val database: EntityManager) {

    private fun post(query: String) {
        val request = MockHttpServletRequest("POST", "/")
        query.split("&").forEach { request.addParameter(it.substringBefore("="), it.substringAfter("=")) }
        RequestContextHolder.setRequestAttributes(ServletRequestAttributes(request))
    }

    private inline fun <reified T : Any> create(form: String, query: String): Submission<T> {
        post(query)
        return forms.bind(declared.get(form), T::class.java)
    }

    private fun <T : Any> edit(form: String, target: T, query: String): Submission<T> {
        post(query)
        return forms.bind(declared.get(form), target)
    }

    private fun Submission<*>.codes() = errors().allErrors.map { "${(it as? FieldError)?.field ?: ""}:${it.code}" }

    private fun <T : Any> Submission<T>.saved(): T {
        assertThat(codes()).isEmpty()
        return apply()
    }

    private fun html(form: String, data: Any? = null) = forms.generate(declared.get(form), data).html()

    private fun required(form: String) = Regex("<(input|select)[^>]* required[^>]*>").findAll(html(form))
        .map { it.value.substringAfter(" name=\"").substringBefore('"') }
        .toList()

    @Test
    fun `defaults apply to what the form does not write`() {
        assertThat(create<Signup>("name", "name=Ada").saved()).isEqualTo(Signup("Ada"))
        assertThat(create<Search>("search", "text=a").saved()).isEqualTo(Search("a", 1, "a/1"))
        assertThat(create<Point>("point", "x=1").saved()).isEqualTo(Point(1, 7))
    }

    @Test
    fun `a field that the post lacks has its default`() {
        val submission = create<Signup>("signup", "name=Ada")

        assertThat(submission.value("seats")).isEqualTo(5)
        assertThat(submission.saved()).isEqualTo(Signup("Ada"))
    }

    @Test
    fun `what cannot be null is required, except a box or a list`(log: CapturedOutput) {
        assertThat(required("signup")).containsExactly("name", "plan", "seats")
        assertThat(create<Signup>("signup", "name=&plan=&seats=").codes())
            .containsExactly("name:required", "plan:required", "seats:required")
        assertThat(create<Signup>("signup", "seats=2").codes()).containsExactly("name:required")
        assertThat(create<Signup>("name", "name=").codes()).containsExactly("name:required")
        assertThat(create<Guest>("guest", "seats=2").codes()).containsExactly("email:required")
        assertThat(log.all).doesNotContain("the constructor of")
    }

    @Test
    fun `clearing a value does not bring its default back`() {
        assertThat(create<Signup>("signup", "name=Ada&note=&news=false&tags=").saved())
            .isEqualTo(Signup("Ada", note = null, news = false, tags = emptyList()))
    }

    @Test
    fun `editing a data class keeps all that the form does not declare`() {
        val stored = Signup("Ada", Plan.TEAM, 9, null, false).visit()

        val edited = edit("name", stored, "name=Bo").saved()

        assertThat(edited).isEqualTo(stored.copy(name = "Bo"))
        assertThat(edited.visits).isEqualTo(1)
    }

    @Test
    fun `constraints on fields give rules`() {
        assertThat(html("signup")).contains("maxlength=\"20\"", "min=\"1\"")
        assertThat(create<Signup>("name", "name=" + "a".repeat(21)).codes()).containsExactly("name:maxlength")
    }

    @Test
    fun `the log says why a constructor refused`(log: CapturedOutput) {
        assertThat(create<Login>("login", "user=hunter2&password=hunter2").codes()).containsExactly(":form.invalid")
        assertThat(create<Login>("user", "user=ada").codes()).containsExactly(":form.invalid")

        assertThat(log.all)
            .contains("com.example.club.Login threw java.lang.IllegalArgumentException", "Login.<init>(Models.kt:")
            .contains("'password' has no value and no default")
            .doesNotContain("hunter2")
    }

    @Test
    fun `an unset lateinit has no value`() {
        assertThat(html("profile", Profile())).contains("name=\"name\"").doesNotContain("Hello")
        assertThat(edit("profile", Profile(), "name=").codes()).containsExactly("name:required")
        assertThat(edit("name", Profile(), "name=").codes()).containsExactly("name:required")
        assertThat(edit("profile", Profile(), "name=Ada").saved().name).isEqualTo("Ada")
        assertThat(create<Profile>("profile", "name=Ada&motto=").saved().motto).isEmpty()
    }

    @Test
    fun `a value class is shown and read as what it wraps`() {
        val stored = Contact(Email("x@y"), Age(36), null, WorkEmail(Email("w@y")), Age(4), 3u)

        assertThat(html("contact", stored)).contains("value=\"x@y\"", "value=\"36\"", "value=\"w@y\"", "type=\"number\"")
        assertThat(required("contact")).containsExactly("email")
        assertThat(create<Contact>("contact", "email=x@y&age=36").saved()).isEqualTo(Contact(Email("x@y"), Age(36)))
        assertThat(edit("contact", stored, "email=z@y&age=").saved()).isEqualTo(stored.copy(Email("z@y"), null))

        val profile = edit("profile", Profile(), "name=Ada&email=x@y&age=36").saved()
        assertThat(listOf(profile.email, profile.age)).containsExactly(Email("x@y"), Age(36))
    }

    @Test
    fun `a value class refuses at its own field`() {
        assertThat(create<Contact>("contact", "email=x&work=y").codes()).containsExactly("email:invalid", "work:invalid")
        assertThat(edit("profile", Profile(), "name=Ada&email=x").codes()).containsExactly("email:invalid")
        assertThat(html("profile")).contains("maxlength=\"12\"")
        assertThat(edit("email", Profile(), "email=far.too.long@y").codes()).containsExactly("email:maxlength")
    }

    @Test
    fun `the handler may set a value class, wrapped or not`() {
        val submission = create<Contact>("contact", "email=x@y")
        submission.set("email", Email("a@y"))
        submission.set("backup", "b@y")

        assertThat(submission.apply()).isEqualTo(Contact(Email("a@y"), backup = Email("b@y")))
    }

    @Test
    fun `a flag goes by either name`() {
        assertThat(required("consent")).containsExactly("isActive", "isAdult")
        assertThat(required("short-consent")).containsExactly("active", "adult")
        assertThat(create<Consent>("consent", "isActive=true&isAdult=true").saved()).isEqualTo(Consent(true, true))
        assertThat(create<Consent>("short-consent", "active=true&adult=true").saved()).isEqualTo(Consent(true, true))
        assertThat(create<Consent>("flags", "active=false&isAdult=false").errors().fieldErrors.map { it.field })
            .containsExactly("active", "isAdult")
    }

    @Test
    fun `a path leads into a default, and a nullable object may stay away`() {
        assertThat(required("parcel")).containsExactly("label", "to.city")
        assertThat(create<Parcel>("parcel", "label=a&to.city=Kiel&from.city=&from.country=").saved())
            .isEqualTo(Parcel("a", Address("Kiel", "DE")))
        assertThat(create<Parcel>("parcel", "label=a&to.city=Kiel&from.city=&from.country=SE").codes())
            .containsExactly("from.city:required")
        assertThat(create<Parcel>("parcel", "label=bad&to.city=Kiel").codes()).containsExactly(":form.invalid")
    }

    @Test
    fun `rows fill a read-only list`() {
        val stored = Party("Eve", listOf(Guest(Email("a@y"), 2, Plan.FREE)), listOf(Email("h@y")))

        val query = "guests[0].email=b@y&guests[1].email=c@y&hosts[0].value=i@y&hosts[1].value=j@y" +
            "&guests[2].email=&guests[2].seats="

        assertThat(edit("party", stored, query).saved()).isEqualTo(
            Party(
                "Eve",
                listOf(Guest(Email("b@y"), 2, Plan.FREE), Guest(Email("c@y"))),
                listOf(Email("i@y"), Email("j@y")),
            ),
        )
        assertThat(create<Party>("party", "title=Eve&guests[0].email=x").codes()).containsExactly("guests[0].email:invalid")
        assertThat(create<Party>("party", "title=Eve&hosts[0].value=x").isValid).isFalse()
    }

    @Test
    fun `inherited, generic, internal and lazy properties work`() {
        val badge = create<Badge<*>>("badge", "name=Ada&plans=TEAM&level=2").saved()
        val edited = edit("badge", badge, "name=Bo").saved()

        assertThat(required("badge")).containsExactly("name", "level")
        assertThat(listOf(edited.initial, edited.extra, edited.plans, edited.level))
            .containsExactly("B", null, setOf(Plan.TEAM), 2)
    }

    @Test
    fun `errors of Spring's own binder are shown with a value class`() {
        val binder = DataBinder(Profile().apply { email = Email("far.too.long@y") })
        binder.validator = SpringValidatorAdapter(Validation.buildDefaultValidatorFactory().validator)
        binder.validate()

        assertThat(html("email", binder.bindingResult)).contains("value=\"far.too.long@y\"", "size must be")
    }

    private fun storedTeam(): Team {
        val team = create<Team>("team", "name=Owls&email=o@y&players[0].name=Ada").saved()
        database.persist(team)
        return reloaded(team)
    }

    private fun reloaded(team: Team): Team {
        database.flush()
        database.clear()
        return database.getReference(Team::class.java, team.id!!)
    }

    @Test
    fun `a new entity and its rows get their defaults`() {
        val team = storedTeam()

        assertThat(listOf(team.plan, team.isActive, team.email)).containsExactly(Plan.TEAM, true, Email("o@y"))
        assertThat(team.players.map { it.name to it.goals }).containsExactly("Ada" to 3)
    }

    @Test
    fun `a stored entity is edited through its proxy`() {
        val query = "version=0&email=p@y&isActive=false&players[0].name=Bo"

        val team = reloaded(edit("team", storedTeam(), query).saved())

        assertThat(listOf(team.email, team.isActive, team.version)).containsExactly(Email("p@y"), false, 1)
        assertThat(team.players.map { it.name }).containsExactlyInAnyOrder("Ada", "Bo")
        assertThat(edit("team", team, query).codes()).containsExactly(":form.conflict")
    }

    @Test
    fun `an entity may be a data class, with an embedded one and a read-only list`() {
        val team = storedTeam()
        database.persist(create<Venue>("venue", "code=v@y&name=Hall&place.city=Oslo&teams=${team.id}").saved())
        reloaded(team)
        val venue = database.find(Venue::class.java, "v@y")
        assertThat(venue.teams).hasSize(1)
        assertThat(html("venue", venue)).contains(">o@y<")

        edit("venue", venue, "code=w@y&place.city=Bergen&teams=").saved()
        reloaded(team)

        val stored = database.find(Venue::class.java, "v@y")
        assertThat(stored).isEqualTo(Venue(Email("v@y"), Place("Bergen")))
        assertThat(stored.teams).isEmpty()
    }

    @Test
    fun `an association is chosen, or left to the handler`() {
        val team = storedTeam()

        assertThat(create<Player>("player", "name=Bo&team=${team.id}").saved().team.id).isEqualTo(team.id)
        val player = create<Player>("name", "name=Bo").saved()
        assertThat(listOf<Any?>(player.team, player.goals)).containsExactly(null, 3)
    }
}
