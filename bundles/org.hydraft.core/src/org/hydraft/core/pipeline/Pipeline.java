package org.hydraft.core.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.hydraft.core.extension.Extensions;
import org.hydraft.core.extension.PluginFailure;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.schema.Snapshot;
import org.hydraft.core.schema.TableSchema;
import org.hydraft.core.schema.Validator;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.ProjectPackage;

/** Validates a snapshot and runs the solvers, each after those whose results it reads. One that fails stops only those that need it. */
public final class Pipeline {
    private static final Messages TEXTS = Messages.of(Pipeline.class);

    private final List<SolverEntry> ordered = new ArrayList<>();
    /** Those that wait for each other, and those that wait for them. */
    private final List<SolverEntry> circular;

    private final Extensions extensions;

    private final List<Finding> standing;

    /** @param standing findings about the installation, which every calculation has */
    public Pipeline(List<SolverEntry> solvers, Extensions extensions, List<Finding> standing) {
        this.standing = standing;
        this.extensions = extensions;
        circular = new ArrayList<>(solvers);
        for (Optional<SolverEntry> next = firstReady(circular); next.isPresent(); next = firstReady(circular)) {
            ordered.add(next.get());
            circular.remove(next.get());
        }
    }

    private static Optional<SolverEntry> firstReady(List<SolverEntry> waiting) {
        return waiting.stream()
                .filter(solver -> waiting.stream().noneMatch(solver::follows))
                .findFirst();
    }

    /** @throws CancellationException if it is cancelled */
    public Calculation run(Snapshot snapshot, Progress progress) {
        return run(snapshot, List.of(), outcome -> false, progress);
    }

    /** Runs only the solvers that the changes since an earlier calculation affect. */
    public Calculation rerun(Snapshot snapshot, Calculation earlier, Progress progress) {
        Changes changes = new Changes(earlier.snapshot(), snapshot);
        if (changes.isSameTable(
                TableSchema.of(ProjectPackage.Literals.TERRAIN_POINT).name())) {
            snapshot.survey().reuse(earlier.snapshot().survey());
        }
        return run(snapshot, earlier.outcomes(), changes::spare, progress);
    }

    private Calculation run(Snapshot snapshot, List<Outcome> earlier, Predicate<Outcome> spared, Progress progress) {
        List<Fault> faults = Validator.faultsOf(snapshot);
        List<Outcome> outcomes = new ArrayList<>();
        for (SolverEntry solver : ordered) {
            progress.checkCancelled();
            Progress part = progress.part(outcomes.size(), ordered.size());
            List<Outcome> upstream = outcomes.stream()
                    .filter(outcome -> solver.follows(outcome.solver))
                    .toList();
            outcomes.add(earlier.stream()
                    .filter(old -> old.solver == solver && !old.failed && old.upstream.equals(upstream))
                    .filter(old -> faults.stream()
                            .noneMatch(fault ->
                                    old.tablesRead.contains(fault.element().table())))
                    .filter(spared)
                    .findFirst()
                    .orElseGet(() -> solve(new Outcome(solver, upstream), snapshot, faults, part)));
        }
        for (int i = outcomes.size() - 1; i >= 0; i--) {
            outcomes.set(i, unlessItClashes(outcomes.get(i), outcomes));
        }
        circular.forEach(solver -> outcomes.add(broken(solver, TEXTS.text("circular"))));
        return new Calculation(snapshot, faults, outcomes, standing);
    }

    /** Two tables of one name could not both be written, and a plug-in's gives way. */
    private Outcome unlessItClashes(Outcome outcome, List<Outcome> all) {
        if (!extensions.isPlugin(outcome.solver.bundle())) {
            return outcome;
        }
        return all.stream()
                .flatMap(other -> other.tables.keySet().stream())
                .filter(theirs -> outcome.tables.keySet().stream()
                        .anyMatch(own -> own != theirs && own.name().equalsIgnoreCase(theirs.name())))
                .findFirst()
                .map(taken -> broken(outcome.solver, TEXTS.text("tableTaken", taken.name())))
                .orElse(outcome);
    }

    private Outcome solve(Outcome outcome, Snapshot snapshot, List<Fault> faults, Progress progress) {
        SolverEntry solver = outcome.solver;
        if (outcome.upstream.stream().anyMatch(other -> other.failed && solver.dependsOn(other.solver))) {
            return Outcome.failed(solver, List.of());
        }
        progress.report(TEXTS.text("calculating"), 0);
        try {
            solver.factory().get().solve(new SolverRun(snapshot, faults, outcome, progress, extensions));
            if (extensions.isPlugin(solver.bundle())) {
                outcome.tryTexts();
            }
            return outcome;
        } catch (SolverRun.InvalidInput e) {
            return Outcome.failed(solver, List.of());
        } catch (Refusal refusal) {
            return Outcome.refused(solver, refusal);
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            progress.checkCancelled();
            return thrown(solver, e);
        }
    }

    private static Outcome thrown(SolverEntry solver, Throwable e) {
        if (e instanceof PluginFailure failure) {
            Throwable cause = Objects.requireNonNull(failure.getCause());
            if (cause instanceof SolverRun.InvalidInput) {
                return Outcome.failed(solver, List.of());
            }
            // The solver may only have called the plug-in that is at fault.
            return failure.extension().bundle().equals(solver.bundle())
                    ? thrown(solver, cause)
                    : Outcome.failed(
                            solver,
                            List.of(Finding.of(
                                    Severity.ERROR, Calculation.BROKEN_SOLVER, ElementRef.NONE, failure.describe())));
        }
        StackTraceElement[] trace = e.getStackTrace();
        return broken(solver, Text.of(trace.length == 0 ? e.toString() : e + " (" + trace[0] + ")"));
    }

    private static Outcome broken(SolverEntry solver, Text cause) {
        Text message = TEXTS.text("broken", solver.id(), solver.bundle(), cause);
        return Outcome.failed(
                solver, List.of(Finding.of(Severity.ERROR, Calculation.BROKEN_SOLVER, ElementRef.NONE, message)));
    }
}
