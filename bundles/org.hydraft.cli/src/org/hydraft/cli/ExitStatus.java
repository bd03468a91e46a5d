package org.hydraft.cli;

/** What the command line exits with. */
final class ExitStatus {
    static final int DONE = 0;
    static final int BROKEN_NORM = 1;
    static final int BAD_INPUT = 2;
    static final int NO_SOLUTION = 3;
    static final int INTERNAL_ERROR = 70;

    private ExitStatus() {}
}
