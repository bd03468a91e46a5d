package org.hydraft.core.schema;

import java.util.List;
import java.util.Optional;
import org.hydraft.core.catalogue.Catalogue;
import org.hydraft.core.survey.Survey;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Settings;

/** A project as solvers and generators read it. They never change what they get from here. */
public interface Inputs {
    /** The rows of that class in the order of their table. */
    <T extends Element> List<T> rows(Class<T> type);

    /** The project's settings of that class, or their defaults. */
    <T extends Settings> T settings(Class<T> type);

    /** The project's own rows of that catalogue, else the office's, else the built-in ones. */
    <R extends Record> List<R> catalogue(Catalogue<R> catalogue);

    /** Ground levels and lengths, where the model leaves them empty too. */
    Survey survey();

    /** The only row of a table that holds at most one. */
    default <T extends Element> Optional<T> single(Class<T> type) {
        return rows(type).stream().findFirst();
    }
}
