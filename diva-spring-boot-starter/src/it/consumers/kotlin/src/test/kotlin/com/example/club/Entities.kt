package com.example.club

import jakarta.persistence.CascadeType
import jakarta.persistence.Embeddable
import jakarta.persistence.Entity
import jakarta.persistence.GeneratedValue
import jakarta.persistence.Id
import jakarta.persistence.ManyToMany
import jakarta.persistence.ManyToOne
import jakarta.persistence.OneToMany
import jakarta.persistence.Version

@Entity
class Team(
    var name: String,
    var email: Email,
    var plan: Plan = Plan.TEAM,
    @Id @GeneratedValue val id: Long? = null,
) {
    @Version
    var version: Int = 0
    var isActive: Boolean = true

    @OneToMany(mappedBy = "team", cascade = [CascadeType.ALL], orphanRemoval = true)
    val players: MutableList<Player> = mutableListOf()
}

@Entity
class Player(var name: String, @ManyToOne(optional = false) var team: Team, var goals: Int = 3) {
    @Id
    @GeneratedValue
    var id: Long? = null
}

@Embeddable
data class Place(val city: String, val country: String = "NO")

@Entity
data class Venue(@Id val code: Email, var place: Place, var rent: Int = 10) {
    lateinit var name: String

    @ManyToMany
    var teams: List<@JvmSuppressWildcards Team> = emptyList()
}
