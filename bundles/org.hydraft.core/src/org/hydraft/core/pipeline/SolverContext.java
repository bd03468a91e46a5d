package org.hydraft.core.pipeline;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hydraft.core.extension.Extensions;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.results.Choice;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.ResultKey;
import org.hydraft.core.results.ResultTable;
import org.hydraft.core.results.Results;
import org.hydraft.core.results.Step;
import org.hydraft.core.schema.Inputs;
import org.hydraft.core.text.Text;

/** All that a solver reads and writes. It reads only the results that it needs, and writes only those that it gives. */
public interface SolverContext extends Inputs, Results {
    /** Appends rows to a table. A long run calls this case by case. No number may be infinite or NaN. */
    <R extends Record> void add(ResultTable<R> table, List<R> rows);

    /** Gives an immutable object that holds no model object, since it may outlive this snapshot. */
    <T> void give(ResultKey<T> key, T value);

    void report(Finding finding);

    /** Records a step for the note, and returns it. */
    Step record(Step step);

    /**
     * Offers the steps of any one element, where there are too many elements to record them all. The window asks for
     * those of the selection; the note has none of them. The function holds no model object.
     */
    void explain(Function<ElementRef, List<Step>> stepsOf);

    void choose(Choice choice);

    /** Adds a line to the summary: a figure that an engineer asks for first. */
    void summarise(Text line);

    Progress progress();

    /** For a solver that has an extension point of its own. */
    Extensions extensions();

    /**
     * The rows of a table that it needs or uses, each by the names of its columns, without empty cells. This is how a field
     * reads the results of another, whose records it cannot see. Empty if no solver gave that table.
     */
    List<Map<String, Object>> resultsNamed(String table);
}
