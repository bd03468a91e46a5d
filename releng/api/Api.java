import com.sun.source.util.JavacTask;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.ToolProvider;

/**
 * Compares the API of the built product with its baseline, or records it. Run it in the checkout as
 * {@code java releng/api/Api.java check|record [BASELINE]}.
 *
 * <p>A line of the baseline is a promise, and losing it is a break. A line that begins with {@code !} is a demand on
 * plug-ins, and a new one on a type that the baseline knows is a break. All other changes are additions.
 */
public final class Api {
    private static final String PREFIX = "org.hydraft.";
    private static final Pattern EXPORT = Pattern.compile("(org\\.hydraft\\.[\\w.]+)((?:;(?:[^,\"\\n]|\"[^\"]*\")*)?)");
    private static final Pattern POINT = Pattern.compile("<extension-point[^>]*\\sid=\"([^\"]+)\"");

    private final List<String[]> rules;
    private final Elements elements;
    private final Types types;
    private final SortedSet<String> lines = new TreeSet<>();
    private final List<String> unmarked = new ArrayList<>();

    private Api(List<Path> jars) throws IOException {
        rules = Files.readAllLines(Path.of("releng/api/rules.txt")).stream()
                .filter(line -> line.matches("\\w.*"))
                .map(line -> line.split("\\s+"))
                .toList();
        String classPath = jars.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
        JavacTask compiler = (JavacTask) ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, ignored -> {}, List.of("-proc:none", "-cp", classPath), null, null);
        elements = compiler.getElements();
        types = compiler.getTypes();
        for (Path jar : jars) {
            if (jar.getFileName().toString().startsWith(PREFIX)) {
                addBundle(jar);
            }
        }
    }

    public static void main(String[] args) throws IOException {
        Path baseline = Path.of(args.length > 1 ? args[1] : "releng/api/baseline.txt");
        Api api = new Api(list(Path.of("product/target/repository/plugins")));
        if (args[0].equals("record")) {
            Files.writeString(baseline, String.join("\n", api.lines) + "\n");
            for (Path bundle : list(Path.of("bundles"))) {
                api.markExports(bundle.resolve("META-INF/MANIFEST.MF"));
            }
            return;
        }
        List<String> faults = api.breaksOf(new TreeSet<>(Files.readAllLines(baseline)));
        if (!faults.isEmpty()) {
            faults.forEach(System.err::println);
            System.err.println(
                    "The API differs from its baseline. If that is meant, run: java releng/api/Api.java record");
            System.exit(1);
        }
    }

    private List<String> breaksOf(Set<String> baseline) {
        List<String> faults = new ArrayList<>(unmarked);
        baseline.stream()
                .filter(line -> !line.startsWith("!") && !lines.contains(line))
                .forEach(line -> faults.add("Removed or changed: " + line));
        Set<String> known = baseline.stream().map(line -> line.split(" ")[0]).collect(Collectors.toSet());
        lines.stream()
                .filter(line -> line.startsWith("!")
                        && !baseline.contains(line)
                        && known.contains(line.substring(1).split(" ")[0]))
                .forEach(line -> faults.add("Newly demanded of plug-ins: " + line.substring(1)));
        return faults;
    }

    private String ruleFor(String name) {
        return rules.stream()
                .filter(rule -> name.substring(PREFIX.length()).matches(rule[1]))
                .map(rule -> rule[0])
                .findFirst()
                .orElse("internal");
    }

    private void addBundle(Path file) throws IOException {
        try (JarFile jar = new JarFile(file.toFile())) {
            String bundle = file.getFileName().toString().split("_")[0];
            Matcher export = EXPORT.matcher(
                    Objects.toString(jar.getManifest().getMainAttributes().getValue("Export-Package"), ""));
            while (export.find()) {
                addExport(bundle, export.group(1), export.group(2));
            }
            ZipEntry xml = jar.getEntry("plugin.xml");
            if (xml != null) {
                POINT.matcher(new String(jar.getInputStream(xml).readAllBytes(), StandardCharsets.UTF_8))
                        .results()
                        .forEach(point -> add(bundle + " has the extension point " + point.group(1)));
            }
        }
    }

    private void addExport(String bundle, String name, String parameters) {
        if (ruleFor(name).equals("api") && !parameters.contains("x-friends")) {
            if (parameters.contains("x-internal") || !parameters.contains("version=")) {
                unmarked.add("API, but not exported as such with a version: " + name);
            }
            add(bundle + " exports " + name);
            elements.getPackageElement(name).getEnclosedElements().forEach(type -> addType((TypeElement) type));
        } else if (!parameters.contains(";x-")) {
            unmarked.add("No API by rules.txt, but not marked as internal: " + name);
        }
    }

    private void addType(TypeElement type) {
        if (!isVisible(type)) {
            return;
        }
        String name = type.getQualifiedName().toString();
        add(name + " is " + type.getKind()
                + (type.getTypeParameters().isEmpty() ? "" : "<" + type.getTypeParameters() + ">"));
        supertypes(type.asType()).forEach(parent -> add(name + " extends " + parent));
        if (type.getKind() == ElementKind.CLASS) {
            demands(type).forEach(demand -> add("!" + name + " is " + demand));
        }
        addMembers(type, name);
    }

    private void addMembers(TypeElement type, String name) {
        boolean generated = supertypes(type.asType()).anyMatch("org.eclipse.emf.ecore.EObject"::equals);
        boolean open = !generated
                && !ruleFor(name).equals("closed")
                && !type.getModifiers().contains(Modifier.SEALED);
        for (Element member : type.getEnclosedElements()) {
            if (member instanceof TypeElement nested) {
                addType(nested);
            } else if (isVisible(member) && !(generated && isBookkeeping(member))) {
                add(name + " " + signature(member));
                if (open && member.getKind() == ElementKind.METHOD) {
                    demands(member).forEach(demand -> add("!" + name + " " + demand + " " + member));
                }
            }
        }
    }

    /** The numbers and reflective accessors of a field's generated package, which change with every addition. */
    private static boolean isBookkeeping(Element member) {
        return member.getEnclosingElement().getSimpleName().toString().endsWith("Package")
                && !member.getSimpleName().contentEquals("eINSTANCE");
    }

    private static Stream<Modifier> demands(Element element) {
        boolean inFinalType = element.getEnclosingElement().getModifiers().contains(Modifier.FINAL);
        return Stream.of(Modifier.ABSTRACT, Modifier.FINAL, Modifier.SEALED)
                .filter(modifier -> !inFinalType || element instanceof TypeElement)
                .filter(element.getModifiers()::contains);
    }

    private Stream<String> supertypes(TypeMirror type) {
        return types.directSupertypes(type).stream()
                .flatMap(parent -> Stream.concat(Stream.of(parent.toString()), supertypes(parent)))
                .filter(name -> !name.matches("java\\.lang\\.(Object|Record|constant.*)"));
    }

    private static String signature(Element member) {
        String scope = (member.getModifiers().contains(Modifier.PROTECTED) ? "protected " : "")
                + (member.getModifiers().contains(Modifier.STATIC) ? "static " : "");
        if (member instanceof ExecutableElement method) {
            return scope + method + ": " + method.getReturnType()
                    + (method.getThrownTypes().isEmpty() ? "" : " throws " + method.getThrownTypes());
        }
        Object constant = member instanceof VariableElement field ? field.getConstantValue() : null;
        return scope + member + ": " + member.asType() + (constant instanceof String ? " = " + constant : "");
    }

    private static boolean isVisible(Element element) {
        boolean ofEveryObject = element.toString().matches("(toString|hashCode)\\(\\)|equals\\(java.lang.Object\\)");
        return !ofEveryObject
                && element.getKind() != ElementKind.RECORD_COMPONENT
                && (element.getModifiers().contains(Modifier.PUBLIC)
                        || element.getModifiers().contains(Modifier.PROTECTED));
    }

    private void add(String line) {
        lines.add(line.replaceAll("@[\\w.]+ ?|org\\.hydraft\\.|java\\.(lang|util)\\.", "")
                .replace("\n", "\\n")
                .strip());
    }

    /** Makes the exports of a manifest say what the rules say. */
    private void markExports(Path manifest) throws IOException {
        if (!Files.exists(manifest)) {
            return;
        }
        String before = Files.readString(manifest);
        String after = Pattern.compile("(?m)^Export-Package:.*(\n .*)*")
                .matcher(before)
                .replaceAll(header -> Matcher.quoteReplacement(EXPORT.matcher(header.group())
                        .replaceAll(export -> Matcher.quoteReplacement(marked(export.group(1), export.group(2))))));
        if (!after.equals(before)) {
            Files.writeString(manifest, after);
        }
    }

    private String marked(String name, String parameters) {
        String plain = name + parameters.replace(";x-internal:=true", "");
        return ruleFor(name).equals("api") || plain.contains("x-friends") ? plain : plain + ";x-internal:=true";
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
