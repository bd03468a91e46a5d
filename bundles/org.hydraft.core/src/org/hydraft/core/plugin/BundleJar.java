package org.hydraft.core.plugin;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.osgi.container.ModuleRevisionBuilder;
import org.eclipse.osgi.container.builders.OSGiManifestBuilderFactory;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.Version;

/**
 * What a jar says of itself. None of its code is run to learn it.
 *
 * @param pointsDeclared the extension points that it declares, and {@code pointsUsed} those it contributes to
 */
record BundleJar(
        Path file,
        String id,
        Version version,
        Map<String, String> headers,
        List<Offer> offers,
        List<Need> needs,
        Set<String> pointsDeclared,
        Set<String> pointsUsed) {
    private static final Messages TEXTS = Messages.of(BundleJar.class);
    private static final Pattern SYMBOLIC_NAME = Pattern.compile("[\\w-]+(\\.[\\w-]+)*");

    /** @throws Refusal if it is no sound bundle */
    static BundleJar read(Path file) {
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            Map<String, String> headers = headersOf(jar);
            if (!headers.containsKey("Bundle-SymbolicName")) {
                throw refusal(file, TEXTS.text("noBundle"));
            }
            ModuleRevisionBuilder bundle = OSGiManifestBuilderFactory.createBuilder(headers);
            if (!SYMBOLIC_NAME.matcher(bundle.getSymbolicName()).matches()) {
                throw refusal(file, TEXTS.text("badManifest", "Bundle-SymbolicName: " + bundle.getSymbolicName()));
            }
            List<Offer> offers = bundle.getCapabilities().stream()
                    .map(each -> new Offer(each.getNamespace(), each.getAttributes(), each.getDirectives()))
                    .toList();
            BundleJar read = new BundleJar(
                    file,
                    bundle.getSymbolicName(),
                    bundle.getVersion(),
                    headers,
                    offers,
                    needsOf(bundle),
                    new TreeSet<>(),
                    new TreeSet<>());
            read.readPoints(jar);
            return read;
        } catch (BundleException | InvalidSyntaxException | IllegalArgumentException e) {
            throw refusal(file, TEXTS.text("badManifest", e.getMessage()));
        } catch (XMLStreamException e) {
            throw refusal(
                    file, TEXTS.text("badXml", String.valueOf(e.getMessage()).replaceAll("\\s+", " ")));
        } catch (ZipException e) {
            throw refusal(file, TEXTS.text("noJar"));
        } catch (IOException e) {
            throw Refusal.cannotRead(file, e);
        }
    }

    private static Refusal refusal(Path file, Text reason) {
        return Refusal.badInput(Fault.inFile(file, 0, reason));
    }

    private static Map<String, String> headersOf(JarFile jar) throws IOException {
        Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        Manifest manifest = jar.getManifest();
        if (manifest != null) {
            manifest.getMainAttributes().forEach((key, value) -> headers.put(key.toString(), value.toString()));
        }
        return headers;
    }

    private static List<Need> needsOf(ModuleRevisionBuilder bundle) throws InvalidSyntaxException {
        List<Need> needs = new ArrayList<>();
        for (ModuleRevisionBuilder.GenericInfo requirement : bundle.getRequirements()) {
            Map<String, String> directives = requirement.getDirectives();
            if (directives.getOrDefault("resolution", "mandatory").equals("mandatory")
                    && directives.getOrDefault("effective", "resolve").equals("resolve")
                    && directives.containsKey("filter")) {
                needs.add(new Need(requirement.getNamespace(), FrameworkUtil.createFilter(directives.get("filter"))));
            }
        }
        return needs;
    }

    private void readPoints(JarFile jar) throws IOException, XMLStreamException {
        ZipEntry entry = jar.getEntry("plugin.xml");
        if (entry == null) {
            return;
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        XMLStreamReader xml = factory.createXMLStreamReader(
                new ByteArrayInputStream(jar.getInputStream(entry).readAllBytes()));
        while (xml.hasNext()) {
            if (xml.next() != XMLStreamReader.START_ELEMENT) {
                continue;
            }
            if (xml.getLocalName().equals("extension-point")) {
                pointsDeclared.add(qualified(xml.getAttributeValue(null, "id")));
            } else if (xml.getLocalName().equals("extension")) {
                pointsUsed.add(qualified(xml.getAttributeValue(null, "point")));
            }
        }
    }

    private String qualified(@Nullable String point) {
        return point != null && point.contains(".") ? point : id + "." + point;
    }

    /** A damaged class would else show only when it is first needed. */
    boolean isIntact() {
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                try (var content = new CheckedInputStream(jar.getInputStream(entry), new CRC32())) {
                    content.transferTo(OutputStream.nullOutputStream());
                    if (content.getChecksum().getValue() != entry.getCrc()) {
                        return false;
                    }
                }
            }
            return true;
        } catch (IOException damaged) {
            return false;
        }
    }

    /** Equinox reads the plugin.xml of no other bundle. */
    boolean isSingleton() {
        return offers.stream()
                .anyMatch(offer -> Boolean.parseBoolean(offer.directives().get("singleton")));
    }

    /** Sources, or native code for another system, as a p2 repository holds them beside the bundles. */
    boolean isForElsewhere() {
        String filter = headers.get("Eclipse-PlatformFilter");
        try {
            return headers.containsKey("Eclipse-SourceBundle")
                    || filter != null
                            && !FrameworkUtil.createFilter(filter)
                                    .matches(Map.of(
                                            "osgi.os", System.getProperty("osgi.os", ""),
                                            "osgi.ws", System.getProperty("osgi.ws", ""),
                                            "osgi.arch", System.getProperty("osgi.arch", "")));
        } catch (InvalidSyntaxException e) {
            throw refusal(file, TEXTS.text("badManifest", e.getMessage()));
        }
    }

    InstalledPlugin describe(List<Text> troubles) {
        String name = headers.getOrDefault("Bundle-Name", "");
        return new InstalledPlugin(id, version.toString(), name.startsWith("%") ? "" : name, file, troubles);
    }
}
