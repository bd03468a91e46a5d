package org.hydraft.ui.views.content;

import org.hydraft.core.fault.ElementRef;

/**
 * One value of an element, whose calculation can be asked for.
 *
 * @param caseId empty if it holds in every case
 */
public record Figure(ElementRef element, String caseId, String column) {}
