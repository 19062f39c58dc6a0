package org.throughline.lang.serial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.INode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.throughline.lang.project.Project;
import org.throughline.lang.source.SourceFiles;
import org.throughline.lang.structure.Places;
import org.throughline.model.base.Expression;
import org.throughline.model.base.Named;
import org.throughline.model.design.ClassType;
import org.throughline.model.design.DesignFactory;
import org.throughline.model.design.DesignFile;
import org.throughline.model.design.Part;
import org.throughline.model.design.State;
import org.throughline.model.design.Transition;
import org.throughline.model.design.Variable;
import org.throughline.model.usdm.Spec;

class SerializerTest {
    private static final String DESIGN = """
            // Heading

            // About A
            class A satisfies S-1 { // opens
              var x: int = (1 + 2) * 3 // sum
            }

            component C period 10 ms {
              event go
              part a: A
              out o: bool

              machine {
                // About P
                state P {
                  on go /* why */ -> Q
                  // About In
                  state In // inner
                }
                state Q { do { o = active(P.In); } }
              }
            }
            """;

    @TempDir
    Path folder;

    private Resource open(Path file) {
        ResourceSet set = new ResourceSetImpl();
        set.getResourceFactoryRegistry().getExtensionToFactoryMap().put("design", new HostedResourceFactory());
        return set.getResource(URI.createFileURI(file.toString()), true);
    }

    private Resource open(String design) throws IOException {
        Files.writeString(folder.resolve("要求 1.usdm"), "requirement R \"r\" {\n  spec S-1 \"a\"\n  spec `S 2` \"b\"\n}\n");
        return open(Files.writeString(folder.resolve("a.design"), design));
    }

    private static <T extends Named> T find(Resource any, Class<T> sort, String name) {
        return any.getResourceSet().getResources().stream()
                .flatMap(file -> Places.within(file.getContents().get(0), sort).stream())
                .filter(each -> each.getName().equals(name)).findFirst().orElseThrow();
    }

    /** Also checks that the text parses and links to an equal model. */
    private String saved(Resource resource) throws IOException {
        for (Resource each : resource.getResourceSet().getResources()) {
            each.save(null);
        }
        Resource again = open(folder.resolve("a.design"));
        assertEquals(List.of(), again.getErrors());
        assertTrue(EcoreUtil.equals(resource.getContents(), again.getContents()));
        return Files.readString(folder.resolve("a.design"));
    }

    @Test
    void aShortBindingIsWrittenOutWhenItsSidesDiffer() throws IOException {
        String design = "class A { param k: int }\nclass B { param k: int part a: A(k) }\n";
        Resource resource = open(design);
        EcoreUtil.resolveAll(resource);
        Part part = find(resource, Part.class, "a");
        part.getBindings().get(0).getField().setName("gain");
        assertEquals(design.replace("A { param k", "A { param gain").replace("(k)", "(gain = k)"), saved(resource));
    }

    @Test
    void everyExampleGivesItsOwnTextBackAndItsDesignsCanBeWrittenAnew() throws IOException {
        List<Path> examples;
        try (Stream<Path> all = Files.list(Path.of(System.getProperty("throughline.root"), "examples"))) {
            examples = all.filter(Files::isDirectory).toList();
        }
        assertFalse(examples.isEmpty());
        for (Path example : examples) {
            Project project = Project.load(example);
            Map<String, String> anew = new HashMap<>();
            for (Resource resource : project.resourceSet().getResources()) {
                String file = SourceFiles.pathOf(resource);
                ByteArrayOutputStream out = new ByteArrayOutputStream();
                resource.save(out, null);
                assertEquals(project.text(file), out.toString(StandardCharsets.UTF_8), file);
                anew.put(file, project.text(file));
            }
            for (DesignFile design : project.designFiles()) {
                Places.within(design, EObject.class).stream().filter(each -> !(each instanceof Expression))
                        .forEach(each -> each.eAdapters().removeIf(INode.class::isInstance));
                anew.put(SourceFiles.pathOf(design.eResource()), new TextSerializer().serialize(design));
            }
            assertTrue(EcoreUtil.equals(new ArrayList<>(project.designFiles()), new ArrayList<>(Project.of(anew).designFiles())),
                    example.toString());
        }
    }

    @Test
    void anUneditedFileKeepsItsBytes() throws IOException {
        for (String text : List.of("", "// only\n", "\uFEFFclass   A{ ;var x:int;}\r\n", "class {", "class A extends Gone {}")) {
            open(text).save(null);
            assertEquals(text, Files.readString(folder.resolve("a.design")));
        }
    }

    @Test
    void renamingRespellsEveryUse() throws IOException {
        Resource file = open(DESIGN);
        find(file, State.class, "Q").setName("at rest");
        find(file, State.class, "In").setName("if");
        find(file, ClassType.class, "A").setName("走行");
        find(file, Spec.class, "S-1").setName("S 1");
        assertEquals(DESIGN.replace("> Q", "> `at rest`").replace("state Q", "state `at rest`").replace("state In", "state `if`")
                .replace("P.In", "P.`if`").replace("class A", "class 走行").replace(": A", ": 走行").replace("S-1", "`S 1`"),
                saved(file));
    }

    @Test
    void aMoveTakesCommentsAlongAndKeepsMeanings() throws IOException {
        Resource file = open(DESIGN);
        find(file, State.class, "Q").getMembers().add(find(file, State.class, "In"));
        assertEquals(DESIGN.substring(0, DESIGN.indexOf("      // About In")) + """
                    }
                    state Q {
                      do { o = active(In); }
                      // About In
                      state In // inner
                    }
                  }
                }
                """, new TextSerializer().serialize(file.getContents().get(0)));
    }

    @Test
    void aNameThatWouldMeanSomethingElseIsLengthened() throws IOException {
        String text = """
                component C {
                  machine {
                    state P {
                      after 1 s -> Far
                      state Near
                    }
                    state Q {
                      state Far
                    }
                  }
                }
                """;
        Resource file = open(text);
        find(file, State.class, "Far").setName("Near");
        assertEquals(text.replace("-> Far", "-> Q.Near").replace("Far", "Near"), saved(file));
    }

    @Test
    void linksAndNewStatesKeepTheCommentsAroundThem() throws IOException {
        Resource file = open(DESIGN.replace("\n", "\r\n"));
        State twin = DesignFactory.eINSTANCE.createState();
        twin.setName("New");
        find(file, State.class, "In").getMembers().add(twin);
        find(file, ClassType.class, "A").getSatisfies().clear();
        ((Transition) find(file, State.class, "P").getMembers().get(0)).getSatisfies().add(find(file, Spec.class, "S 2"));
        assertEquals(DESIGN.replace(" satisfies S-1", "").replace("state In //", "state In {\n        state New\n      } //")
                .replace("on go /* why */ -> Q", "/* why */\n      on go -> Q satisfies `S 2`").replace("\n", "\r\n"),
                saved(file));
    }

    @Test
    void aDeletionKeepsTheFilesHeading() throws IOException {
        Resource file = open(DESIGN);
        EcoreUtil.remove(find(file, Part.class, "a"));
        EcoreUtil.remove(find(file, ClassType.class, "A"));
        assertEquals("// Heading\n\n" + DESIGN.substring(DESIGN.indexOf("component")).replace("  part a: A\n", ""), saved(file));
    }

    @Test
    void aClassMovesToAnotherPackage() throws IOException {
        Files.writeString(folder.resolve("b.design"), "package p\n\nclass B {}\n");
        Resource file = open(DESIGN);
        ((DesignFile) find(file, ClassType.class, "B").eContainer()).getDeclarations().add(find(file, ClassType.class, "A"));
        assertFalse(saved(file).contains("About A"));
        assertEquals("package p\n\nclass B {}\n\n"
                + DESIGN.substring(DESIGN.indexOf("// About A"), DESIGN.indexOf("\ncomponent")),
                Files.readString(folder.resolve("b.design")));
    }

    @Test
    void copiedExpressionsKeepTheirGrouping() throws IOException {
        Resource file = open(DESIGN);
        Variable variable = find(file, Variable.class, "x");
        variable.setValue(EcoreUtil.copy(variable.getValue()));
        assertEquals(DESIGN, saved(file));
    }

    @Test
    void aRefusedSaveLeavesTheFile() throws IOException {
        Resource file = open(DESIGN);
        find(file, State.class, "Q").getMembers().add(DesignFactory.eINSTANCE.createTransition());
        assertEquals("A Transition lacks its trigger.", assertThrows(IOException.class, () -> file.save(null)).getMessage());
        assertEquals(DESIGN, Files.readString(folder.resolve("a.design")));
    }
}
