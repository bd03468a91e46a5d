package org.hydraft.core.fault;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;

/** Hydraft cannot go on with this input. It carries every fault that was found, and no stack trace. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final Messages TEXTS = Messages.of(Refusal.class);

    /** Why the input is refused. */
    public enum Kind {
        BAD_INPUT,
        /** The input is well formed, but no answer exists or none was found. */
        NO_SOLUTION
    }

    private final Kind kind;
    private final transient List<Fault> faults;

    public Refusal(Kind kind, List<Fault> faults) {
        super(null, null, false, false);
        this.kind = kind;
        this.faults = List.copyOf(faults);
    }

    public static Refusal badInput(Fault fault) {
        return new Refusal(Kind.BAD_INPUT, List.of(fault));
    }

    public static Refusal noSolution(Fault fault) {
        return new Refusal(Kind.NO_SOLUTION, List.of(fault));
    }

    public static Refusal cannotRead(Path file, IOException cause) {
        return badInput(Fault.inFile(file, 0, TEXTS.text("cannotRead", reason(cause))));
    }

    public static Refusal cannotWrite(Path file, IOException cause) {
        return badInput(Fault.inFile(file, 0, TEXTS.text("cannotWrite", reason(cause))));
    }

    /** Refuses the input as bad if there is any fault. */
    public static void ifAny(List<Fault> faults) {
        if (!faults.isEmpty()) {
            throw new Refusal(Kind.BAD_INPUT, faults);
        }
    }

    private static Text reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return TEXTS.text("noSuchFile");
        }
        if (cause instanceof FileAlreadyExistsException taken) {
            return TEXTS.text("inTheWay", taken.getFile());
        }
        return cause instanceof AccessDeniedException
                ? TEXTS.text("denied")
                : Text.of(String.valueOf(cause.getMessage()));
    }

    public Kind kind() {
        return kind;
    }

    public List<Fault> faults() {
        return faults;
    }

    /** One fault to a line. */
    public Text describe() {
        return Text.join("\n", faults.stream().map(Fault::describe).toList());
    }

    @Override
    public String getMessage() {
        return describe().in(Language.EN);
    }
}
