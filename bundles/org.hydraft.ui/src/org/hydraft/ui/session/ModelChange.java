package org.hydraft.ui.session;

import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.hydraft.model.project.Element;

/**
 * What one command, undo or redo did.
 *
 * @param changed the rows and settings objects that stay in the project and have a new value
 * @param idsChanged whether one of them has a new id
 */
public record ModelChange(Set<Element> added, Set<Element> removed, Set<EObject> changed, boolean idsChanged) {
    /** Whether a row or settings object of that class was added, removed or changed. */
    public boolean touches(Class<?> type) {
        return Stream.of(added, removed, changed).flatMap(Set::stream).anyMatch(type::isInstance);
    }
}
