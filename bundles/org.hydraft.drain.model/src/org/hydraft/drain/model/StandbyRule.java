package org.hydraft.drain.model;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.catalogue.Catalogue;

/**
 * The standby pumps of a station (SNiP 2.04.02-84, 7.3).
 *
 * @param workingUpTo null for any number of working pumps
 */
public record StandbyRule(int category, @Nullable Integer workingUpTo, int standby, boolean confirmed) {
    public static final Catalogue<StandbyRule> CATALOGUE = new Catalogue<>("drain_standby_pumps", StandbyRule.class);

    public boolean covers(int stationCategory, int working) {
        Integer most = workingUpTo;
        return category == stationCategory && (most == null || working <= most);
    }
}
