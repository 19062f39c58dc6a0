package org.throughline.cli;

import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import com.google.gson.JsonObject;
import org.throughline.engine.HakoniwaWorld;
import org.throughline.engine.Workers;
import org.throughline.lang.source.Diagnostic;
import org.throughline.sim.hakoniwa.Traffic;
import org.throughline.sim.hakoniwa.UdpLink;
import picocli.CommandLine.Option;

/** The options of the commands that can be the world of an outside controller. */
final class HakoniwaOptions {
    private static final String LOOPBACK = "127.0.0.1";
    private static final Pattern ADDRESS = Pattern.compile("(?:(.+):)?(\\d{1,5})");
    private static final int MOST_PORT = 65_535;
    private static final int USUAL_SECONDS = 30;
    private static final int MOST_SECONDS = 86_400;

    enum Transport { UDP, MMAP }

    @Option(names = "--hakoniwa", paramLabel = "TRANSPORT", description = "Be the world of an outside controller: udp or mmap.")
    Transport transport;

    @Option(names = "--hakoniwa-listen", paramLabel = "[HOST:]PORT", description = "Where to listen (default: 127.0.0.1:54001).")
    String listen;

    @Option(names = "--hakoniwa-peer", paramLabel = "[HOST:]PORT",
            description = "Where the controller listens (default: 127.0.0.1:54002). Port 0 answers its sender.")
    String peer;

    @Option(names = "--hakoniwa-dir", paramLabel = "DIR", description = "The mapped files' folder (default: build/hakoniwa).")
    Path folder;

    @Option(names = "--hakoniwa-command", paramLabel = "COMMAND",
            description = "Start the controller for each run, and end it after.")
    String command;

    @Option(names = "--hakoniwa-params", paramLabel = "A,B", description = "The params to send, in this order (default: all).")
    String params;

    @Option(names = "--hakoniwa-timeout", paramLabel = "SECONDS",
            description = "How long to wait for the controller (default: 30).")
    Long seconds;

    @Option(names = "--hakoniwa-skip-inside", description = "Go on without the conditions that read the controller's insides.")
    boolean skipInside;

    /** Runs a command with these workers or the world. The packets are accounted for however it ends. */
    int execute(Workers others, Output output, ToIntFunction<Workers> body) {
        requireFitting(others);
        if (transport == null) {
            return body.applyAsInt(others);
        }
        HakoniwaWorld world = new HakoniwaWorld(setup(), warning -> output.report(List.of(warning)),
                place -> output.note("Waiting for the controller at " + Text.plain(place)));
        try {
            return body.applyAsInt(world);
        } finally {
            world.traffic().ifPresent(traffic -> account(traffic, world.unjudged(), output));
        }
    }

    private static void account(Traffic traffic, List<Diagnostic> unjudged, Output output) {
        JsonObject json = new JsonObject();
        Stream.of(Traffic.Fate.values()).forEach(fate -> json.addProperty(Text.word(fate), traffic.count(fate)));
        json.add("unjudged", Json.array(unjudged, Json::diagnostic));
        output.json().add("hakoniwa", json);
        output.line("Packets: " + traffic.text() + ".");
        if (!unjudged.isEmpty()) {
            output.line(output.palette().doubtful("Not judged on the outside controller: " + Text.count(unjudged.size(), "place")
                    + ", named in the warnings. A pass says nothing about them."));
        }
    }

    private void requireFitting(Workers others) {
        if (transport != Transport.UDP && (listen != null || peer != null)) {
            throw Arguments.wrong("--hakoniwa-listen and --hakoniwa-peer need --hakoniwa udp.");
        }
        if (transport != Transport.MMAP && folder != null) {
            throw Arguments.wrong("--hakoniwa-dir needs --hakoniwa mmap.");
        }
        if (transport == null && (command != null || params != null || seconds != null || skipInside)) {
            throw Arguments.wrong("The --hakoniwa-... options need --hakoniwa udp or --hakoniwa mmap.");
        }
        if (transport != null && others != Workers.LOCAL) {
            throw Arguments.wrong("--hakoniwa has one controller, so it does not go with --spark.");
        }
    }

    private HakoniwaWorld.Setup setup() {
        return new HakoniwaWorld.Setup(transport == Transport.UDP ? udp() : new HakoniwaWorld.Mmap(Optional.ofNullable(folder)),
                Duration.ofSeconds(seconds == null ? USUAL_SECONDS
                        : Arguments.count("--hakoniwa-timeout", seconds, MOST_SECONDS)),
                Optional.ofNullable(command), Optional.ofNullable(params).map(names -> Stream.of(names.split(","))
                        .map(String::strip).filter(name -> !name.isEmpty()).toList()), skipInside);
    }

    HakoniwaWorld.Udp udp() {
        InetSocketAddress own = address("--hakoniwa-listen", listen, UdpLink.WORLD_PORT);
        InetSocketAddress other = address("--hakoniwa-peer", peer, UdpLink.CONTROLLER_PORT);
        if (own.getAddress().isLoopbackAddress() && !other.getAddress().isLoopbackAddress()) {
            throw Arguments.wrong("A controller on another machine cannot reach loopback. Name an address in --hakoniwa-listen.");
        }
        return new HakoniwaWorld.Udp(own, other);
    }

    private static InetSocketAddress address(String option, String text, int usualPort) {
        Matcher parts = ADDRESS.matcher(text == null ? Integer.toString(usualPort) : text);
        if (!parts.matches() || Integer.parseInt(parts.group(2)) > MOST_PORT) {
            throw Arguments.wrong(option + " takes PORT or HOST:PORT, such as 127.0.0.1:" + usualPort + ", not '" + text + "'.");
        }
        InetSocketAddress address = new InetSocketAddress(Objects.requireNonNullElse(parts.group(1), LOOPBACK),
                Integer.parseInt(parts.group(2)));
        if (address.isUnresolved()) {
            throw Arguments.wrong(option + " names the host '" + parts.group(1) + "', which is not known.");
        }
        return address;
    }
}
