package org.hydraft.core.results;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Element;

/**
 * A structure or a change of depth that one field puts on the network of another. Profiles show it.
 *
 * @param host the node that it stands at, or the link that it stands on
 * @param distanceM along a link, from its first node
 * @param name may be empty
 * @param pipeDepthM from the ground to the underside of the pipe there
 * @param floorDepthM from the ground to the floor of its shaft; 0 if it has none
 * @param riseM of the top of its shaft over the ground
 */
public record Landmark(
        ElementRef host, double distanceM, Text name, double pipeDepthM, double floorDepthM, double riseM) {
    public static final ResultKey<All> ALL = new ResultKey<>("landmarks", All.class);

    /** Those of a project, by their hosts. */
    public record All(Map<ElementRef, List<Landmark>> byHost) {
        public static All of(Stream<Landmark> landmarks) {
            return new All(Map.copyOf(
                    landmarks.collect(Collectors.groupingBy(Landmark::host, Collectors.toUnmodifiableList()))));
        }

        /** None if no solver gave any. */
        public static All in(Results results) {
            return results.result(ALL).orElse(new All(Map.of()));
        }

        public List<Landmark> on(Element host) {
            return byHost.getOrDefault(ElementRef.of(host), List.of());
        }
    }
}
