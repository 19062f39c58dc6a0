package org.throughline.engine.spark;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.throughline.engine.EngineException;
import org.throughline.engine.Progress;

/** Checks a master's address before Spark is started, which would try a dead one for a minute. */
final class Masters {
    private static final String STANDALONE = "spark://";
    private static final Pattern OTHER_KINDS = Pattern.compile("local(\\[.+])?|local-cluster\\[.+]|yarn|[a-z0-9]+://.+");
    private static final Pattern ADDRESS = Pattern.compile("([^:/\\s]+|\\[.+]):(\\d{1,5})");
    private static final int LAST_PORT = 65_535;
    private static final int MILLIS_TO_CONNECT = 5_000;

    private Masters() {
    }

    static void requireReachable(String master, Progress progress) {
        if (!master.startsWith(STANDALONE)) {
            if (!OTHER_KINDS.matcher(master).matches()) {
                throw malformed(master);
            }
            return;
        }
        progress.report("Looking for the Spark master", 0, 0);
        List<String> reasons = new ArrayList<>();
        // One of several standby masters is enough.
        for (InetSocketAddress address : addresses(master)) {
            try (Socket socket = new Socket()) {
                socket.connect(new InetSocketAddress(address.getHostString(), address.getPort()), MILLIS_TO_CONNECT);
                return;
            } catch (IOException e) {
                reasons.add(e instanceof UnknownHostException ? "unknown host" : e.getMessage());
            }
            if (progress.cancelled()) {
                throw new CancellationException();
            }
        }
        throw new EngineException(EngineException.Blame.ENVIRONMENT, "spark-unreachable", "No Spark master answers at " + master
                + " (" + String.join("; ", reasons) + "). Start it, and give its address as its log does.");
    }

    private static List<InetSocketAddress> addresses(String master) {
        List<InetSocketAddress> addresses = new ArrayList<>();
        for (String text : master.substring(STANDALONE.length()).split(",", -1)) {
            Matcher address = ADDRESS.matcher(text);
            if (!address.matches() || Integer.parseInt(address.group(2)) > LAST_PORT) {
                throw malformed(master);
            }
            addresses.add(InetSocketAddress.createUnresolved(address.group(1), Integer.parseInt(address.group(2))));
        }
        return addresses;
    }

    private static EngineException malformed(String master) {
        return new EngineException(EngineException.Blame.USAGE, "usage",
                "--spark takes a master such as spark://HOST:7077, yarn or local[4], not '" + master + "'.");
    }
}
