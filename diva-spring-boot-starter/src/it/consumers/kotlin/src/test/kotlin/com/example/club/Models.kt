package com.example.club

import jakarta.validation.constraints.AssertTrue
import jakarta.validation.constraints.Min
import jakarta.validation.constraints.Size

enum class Plan { FREE, TEAM }

data class Signup(
    @field:Size(max = 20) val name: String,
    val plan: Plan = Plan.FREE,
    @field:Min(1) val seats: Int = 5,
    val note: String? = "none",
    val news: Boolean = true,
    val tags: List<String> = listOf("new"),
    val slug: String = name.lowercase(),
) {
    var visits = 0
        private set

    val shout get() = name.uppercase()

    fun visit() = apply { visits++ }
}

data class Search(val text: String = "", val page: Int = 1, val key: String = "$text/$page")

data class Login(val user: String, val password: String) {
    init {
        require(password != user) { "$password is too easy" }
    }
}

@JvmRecord
data class Point(val x: Int, val y: Int = 7)

@JvmInline
value class Email(val value: String) {
    init {
        require('@' in value)
    }
}

@JvmInline
value class Age(val years: Int)

@JvmInline
value class WorkEmail(val email: Email)

data class Contact(
    @field:Size(max = 12) val email: Email,
    val age: Age? = null,
    val backup: Email? = Email("a@b"),
    val work: WorkEmail? = null,
    val floor: Age = Age(2),
    private val serial: UInt = 9u,
)

class Profile {
    lateinit var name: String

    @get:Size(max = 12)
    var email: Email = Email("a@b")
    var age: Age? = null
    var motto: String = ""
    val greeting get() = "Hello $name"
}

data class Consent(@field:AssertTrue val isActive: Boolean, @get:AssertTrue val isAdult: Boolean)

data class Address(val city: String, val country: String = "NO")

data class Parcel(val label: String, val to: Address = Address("Bonn", "DE"), val from: Address? = null) {
    init {
        require(label != "bad")
    }
}

data class Guest(val email: Email, val seats: Int = 1, val plan: Plan = Plan.TEAM)

data class Party(val title: String, val guests: List<Guest> = emptyList(), val hosts: List<Email> = emptyList())

abstract class Named(val name: String)

class Badge<T> private constructor(
    name: String,
    val extra: T,
    internal var plans: Set<Plan> = setOf(Plan.FREE),
    @JvmField var level: Int = 1,
) : Named(name) {
    val initial by lazy { name.take(1) }
}
