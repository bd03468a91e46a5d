package org.hydraft.ui.network.plan;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Project;
import org.hydraft.ui.session.Edits;

/** Areas whose corners are rows of their own. The first row of an area stands for it on the plan. */
public interface CornerRows {
    /** The class of those rows. */
    EClass type();

    /** The corners of each area, by its first row. */
    Map<Element, List<PlanPoint>> areas(Project project);

    /** All the rows of the area that a row belongs to. */
    List<? extends Element> rowsWith(Element row, Project project);

    /** Returns the first row of the new area. */
    Element add(List<PlanPoint> corners, Edits edits);

    void reshape(Element first, List<PlanPoint> corners, Edits edits);
}
