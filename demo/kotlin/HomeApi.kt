package home

/** The house that a script controls. */
interface Home {
    /** The temperature to keep, in °C. */
    var temperature: Double
    val rooms: List<Room>

    /** Sets up one room. */
    fun room(name: String, setup: Room.() -> Unit): Room

    /** Runs [action] each day at that time. */
    fun daily(hour: Int, minute: Int = 0, action: () -> Unit)
}

interface Room {
    val name: String
    var light: Light
}

enum class Light { OFF, DIM, BRIGHT }

interface Log {
    fun info(message: String)
}
