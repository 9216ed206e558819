package com.example.shop;

/** The same jar, started from the bean definitions that Spring's AOT processing generated. */
class AheadOfTimeIT extends PackagedIT {
    @Override
    boolean isAheadOfTime() {
        return true;
    }
}
