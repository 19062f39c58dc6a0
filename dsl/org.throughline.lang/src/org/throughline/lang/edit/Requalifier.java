package org.throughline.lang.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

import org.eclipse.emf.ecore.EObject;
import org.throughline.lang.Language;
import org.throughline.lang.project.Project;
import org.throughline.lang.source.Location;
import org.throughline.lang.source.ParsedSource;
import org.throughline.lang.structure.Places;
import org.throughline.model.base.Named;

/** Keeps names meaning what they meant. It asks the real linker, and lengthens the names that go astray until they do not. */
final class Requalifier {
    /** Where a declaration's name is written. What is built in has a name but no file. */
    record Home(String file, int offset, String name) {
        static Home of(EObject target) {
            String name = ((Named) target).getName();
            if (ParsedSource.of(target.eResource()).isEmpty()) {
                return new Home("", 0, name);
            }
            Location location = Location.of(target);
            return new Home(location.file(), location.offset(), name);
        }
    }

    /** @param lost the names, in the unedited text, that no spelling could save */
    record Result(Edit edit, Project project, List<Location> lost) {
    }

    private record Name(String file, int start, int end, Home home, boolean canBeQualified, Location origin) {
    }

    private record Spot(String file, int offset) {
    }

    private final Project project;
    private final Edit edit;
    private final List<Name> names = new ArrayList<>();
    private final Map<Name, Iterator<String>> untried = new HashMap<>();
    private final Map<Name, Replacement> respelled = new HashMap<>();

    Requalifier(Project project, Edit edit) {
        this.project = project;
        this.edit = edit;
    }

    /** The offsets, those of the home too, are in the edited text. */
    void keep(String file, int start, int end, Home home, boolean canBeQualified, Location origin) {
        names.add(new Name(file, start, end, home, canBeQualified, origin));
    }

    Result settle() {
        while (true) {
            Edit respelling = new Edit(List.copyOf(respelled.values()));
            Edit whole = edit.then(respelling);
            Map<String, String> texts = new HashMap<>(whole.apply(project));
            // Requirements are most of a large project, and no name in a design depends on them.
            texts.keySet().removeIf(file -> Language.ofFile(file).orElseThrow() == Language.USDM);
            Project trial = Project.of(texts);
            // The only name of a binding has two meanings.
            Map<Spot, List<Home>> meanings = Use.all(trial).stream().collect(Collectors.groupingBy(
                    use -> new Spot(use.file(), use.end()),
                    Collectors.mapping(use -> Home.of(use.target()), Collectors.toList())));
            List<Name> astray = names.stream()
                    .filter(name -> !meanings.getOrDefault(end(name, respelling), List.of()).contains(home(name, respelling)))
                    .toList();
            if (!respell(astray, trial)) {
                return new Result(whole, trial, astray.stream().map(Name::origin).toList());
            }
        }
    }

    /** False if there is nothing left to try. */
    private boolean respell(List<Name> astray, Project trial) {
        Map<Home, Named> declared = new HashMap<>();
        if (untried.isEmpty() && !astray.isEmpty()) {
            trial.designFiles().forEach(root -> Places.within(root, Named.class).forEach(one -> declared.put(Home.of(one), one)));
        }
        boolean changed = false;
        for (Name name : astray) {
            if (name.canBeQualified() && declared.containsKey(name.home())) {
                untried.put(name, Spelling.suffixes(name.file(), Spelling.path(declared.get(name.home()))).iterator());
            }
            Iterator<String> spellings = untried.getOrDefault(name, Collections.emptyIterator());
            if (spellings.hasNext()) {
                respelled.put(name, new Replacement(name.file(), name.start(), name.end() - name.start(), spellings.next()));
                changed = true;
            }
        }
        return changed;
    }

    private Spot end(Name name, Edit respelling) {
        Replacement spelling = respelled.get(name);
        return new Spot(name.file(), spelling == null ? respelling.forward(name.file(), name.end() - 1) + 1
                : respelling.start(spelling) + spelling.text().length());
    }

    private static Home home(Name name, Edit respelling) {
        Home home = name.home();
        return new Home(home.file(), respelling.forward(home.file(), home.offset()), home.name());
    }
}
