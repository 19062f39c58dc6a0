package org.throughline.lang.scoping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.resource.IResourceDescription;
import org.eclipse.xtext.resource.impl.ResourceDescriptionsProvider;
import org.throughline.lang.Language;
import org.throughline.lang.structure.Memo;
import org.throughline.model.design.DesignFile;
import org.throughline.model.design.DesignPackage;

/** Xtext's index of a project, hashed by every dotted suffix of its names. */
public final class ProjectIndex extends AdapterImpl {
    private static final Memo<EObject, ProjectIndex> BY_ROOT = new Memo<>();

    /** Finds the index of an object's project, building it only when a file's description has changed. */
    @Singleton
    public static class Access {
        @Inject
        private ResourceDescriptionsProvider descriptions;

        public ProjectIndex of(EObject object) {
            return BY_ROOT.get(EcoreUtil.getRootContainer(object), () -> current(object.eResource().getResourceSet()));
        }

        private ProjectIndex current(ResourceSet resources) {
            List<IResourceDescription> files = new ArrayList<>();
            descriptions.getResourceDescriptions(resources).getAllResourceDescriptions().forEach(files::add);
            ProjectIndex index = (ProjectIndex) EcoreUtil.getAdapter(resources.eAdapters(), ProjectIndex.class);
            if (index == null || !index.files.equals(files)) {
                resources.eAdapters().remove(index);
                index = new ProjectIndex(files);
                resources.eAdapters().add(index);
            }
            return index;
        }
    }

    private final List<IResourceDescription> files;
    private final List<IEObjectDescription> entries = new ArrayList<>();
    private final Map<QualifiedName, List<IEObjectDescription>> byName = new HashMap<>();
    private final Map<QualifiedName, List<IEObjectDescription>> bySuffix = new HashMap<>();
    private final Packages packages = new Packages();

    private ProjectIndex(List<IResourceDescription> files) {
        this.files = files;
        files.stream().sorted(Comparator.comparing(file -> file.getURI().toString()))
                .forEach(file -> file.getExportedObjects().forEach(this::add));
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return type == ProjectIndex.class;
    }

    /** Everything with exactly this full name, in the order of files and text. */
    public List<IEObjectDescription> named(QualifiedName name) {
        return byName.getOrDefault(name, List.of());
    }

    /** Such a const is hidden from designs, which must not depend on their checks. */
    public static boolean isSimConstant(IEObjectDescription entry) {
        return entry.getEClass() == DesignPackage.Literals.CONSTANT
                && Language.ofFile(entry.getEObjectURI().lastSegment()).orElse(null) == Language.SIM;
    }

    Packages packages() {
        return packages;
    }

    /** The declarations of some sorts, as the object's file can name them: own package first, full name, then suffix. */
    NameTable names(EObject context, EClass... sorts) {
        QualifiedName home = QualifiedNames.packageOf(context);
        boolean inDesign = EcoreUtil.getRootContainer(context) instanceof DesignFile;
        Predicate<IEObjectDescription> fits = entry -> Stream.of(sorts).anyMatch(sort -> sort.isSuperTypeOf(entry.getEClass()))
                && !(inDesign && isSimConstant(entry));
        return new NameTable() {
            @Override
            public List<IEObjectDescription> find(QualifiedName name) {
                return ProjectIndex.this.find(home, name, fits);
            }

            @Override
            public Stream<IEObjectDescription> all() {
                return entries.stream().filter(fits).flatMap(entry -> NameTable.byShortestName(entry, this));
            }
        };
    }

    /** The declarations of some sorts that can follow a package's name. */
    NameTable inPackage(QualifiedName qualifier, EObject context, EClass... sorts) {
        NameTable everywhere = names(context, sorts);
        return new NameTable() {
            @Override
            public List<IEObjectDescription> find(QualifiedName name) {
                return everywhere.find(qualifier.append(name));
            }

            @Override
            public Stream<IEObjectDescription> all() {
                return entries.stream().map(entry -> QualifiedName.create(entry.getName().getLastSegment())).distinct()
                        .flatMap(name -> find(name).stream().limit(1).map(entry -> NameTable.renamed(entry, name)));
            }
        };
    }

    private List<IEObjectDescription> find(QualifiedName home, QualifiedName name, Predicate<IEObjectDescription> fits) {
        Optional<IEObjectDescription> own = named(home.append(name)).stream().filter(fits).findFirst();
        if (own.isPresent()) {
            return List.of(own.get());
        }
        // Declarations that share a full name are reported as duplicates, so here they count once.
        Set<QualifiedName> seen = new HashSet<>();
        List<IEObjectDescription> matches = bySuffix.getOrDefault(name, List.of()).stream().filter(fits)
                .filter(entry -> seen.add(entry.getName())).toList();
        List<IEObjectDescription> near = matches.stream().filter(entry -> packageOf(entry).equals(home)).toList();
        if (near.isEmpty()) {
            near = matches.stream().filter(entry -> entry.getName().equals(name)).toList();
        }
        return near.isEmpty() ? matches : near;
    }

    private void add(IEObjectDescription entry) {
        QualifiedName name = entry.getName();
        entries.add(entry);
        byName.computeIfAbsent(name, key -> new ArrayList<>(1)).add(entry);
        for (int skipped = 0; skipped < name.getSegmentCount(); skipped++) {
            bySuffix.computeIfAbsent(name.skipFirst(skipped), key -> new ArrayList<>(1)).add(entry);
        }
        packages.add(packageOf(entry));
    }

    private static QualifiedName packageOf(IEObjectDescription entry) {
        int own = entry.getEClass() == DesignPackage.Literals.ENUM_LITERAL ? 2 : 1;
        return entry.getName().skipLast(Math.min(own, entry.getName().getSegmentCount()));
    }
}
