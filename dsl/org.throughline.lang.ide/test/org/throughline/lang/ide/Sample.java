package org.throughline.lang.ide;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

import org.throughline.lang.ide.index.Edit;
import org.throughline.lang.ide.index.LiveProject;
import org.throughline.lang.ide.index.Span;
import org.throughline.lang.project.Project;
import org.throughline.lang.source.Diagnostic;
import org.throughline.lang.source.Lines;
import org.throughline.lang.source.Severity;

/** A small project without errors, in which a test changes one place. In a changed text, § is the cursor. */
final class Sample {
    static final String SPECS = "specs/lap.usdm";
    static final String PARTS = "parts.design";
    static final String TRACER = "tracer.design";
    static final String CHECKS = "checks.sim";
    static final Map<String, String> TEXTS = Map.of(SPECS, """
            requirement RUN "Follow the line" {
              reason "The lap time decides"
              spec RUN-01 "Wait for the button"
              spec RUN-02 "Steer towards the edge of the line"
            }
            """, PARTS, """
            package control.basic
            enum Side { Left, Right }
            const LIMIT: real = 100.0
            interface Steering {
              op steer(error: real): real
            }
            // Proportional only.
            class Pid implements Steering satisfies RUN-02 {
              param gain: real = 2.0
              op steer(error: real): real {
                return gain * error;
              }
            }
            """, TRACER, """
            component Tracer period 10 ms {
              in light: real
              out left: real
              event start, bump.front
              var side: Side = Side.Left
              part pid: basic.Pid(gain = 3.0)
              machine {
                state Waiting satisfies RUN-01 {
                  on start -> Driving.Slow
                }
                state Driving {
                  do {
                    let turn = pid.steer(light);
                    left = min(turn, LIMIT);
                  }
                  on bump -> Waiting
                  on done.state.Driving -> Waiting
                  state Slow {
                    after 500 ms -> Over
                  }
                  final Over
                }
              }
            }
            """, CHECKS, """
            robot Rover {
              body: Body(length = 160 mm, width = 140 mm)
              drive: DifferentialDrive(wheel = 100 mm, tread = 120 mm)
              eye: LightSensor(at = (80 mm, 0 mm))
            }
            world Room {
              floor: Floor(white = 100, black = 50)
            }
            scenario Lap {
              world Room
              robot Rover
              controller Tracer
              connect eye.value -> light
              connect left -> drive.left
              connect left -> drive.right
              at 0 s send start
              limit 1 s
              expect eventually active(Driving) verifies RUN-01
            }
            """);

    final LiveProject project = LiveProject.of(TEXTS);
    final EditorServices services = new EditorServices(project, new Records() {
        @Override
        public Optional<String> status(Project model, String id) {
            return Optional.of("verified").filter(any -> id.equals("RUN-01"));
        }
    });
    final String file;
    final int cursor;

    /** Only puts the cursor into the text. */
    Sample(String file, String marked) {
        this(file, marked.replace("§", ""), marked);
    }

    Sample(String file, String old, String marked) {
        String text = TEXTS.get(file);
        int at = text.indexOf(old);
        assertTrue(at >= 0, old);
        this.file = file;
        cursor = at + marked.indexOf('§');
        project.edit(file, text.substring(0, at) + marked.replace("§", "") + text.substring(at + old.length()));
    }

    void apply(List<Edit> edits) {
        edits.stream().collect(Collectors.groupingBy(Edit::file))
                .forEach((path, own) -> project.edit(path, Edit.apply(project.text(path), own)));
    }

    /** Such as "tracer.design:3 left". */
    String show(Span span) {
        String text = project.text(span.file());
        return span.file() + ":" + new Lines(text).locate("", span.offset(), 0).line() + " "
                + text.substring(span.offset(), span.end());
    }

    List<String> errors() {
        return project.diagnostics().stream().filter(each -> each.severity() == Severity.ERROR).map(Diagnostic::toString)
                .toList();
    }
}
