package org.throughline.lang.ide.lsp;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.throughline.lang.ide.Records;

/** An LSP4J client that talks to a server of its own through pipes. */
final class Client implements LanguageClient, AutoCloseable {
    final LanguageServer server;
    final CompletableFuture<Boolean> endedInOrder;
    private final Map<String, List<Diagnostic>> diagnostics = new ConcurrentHashMap<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Pipe up = Pipe.open();
    private final Pipe down = Pipe.open();

    Client() throws IOException {
        endedInOrder = CompletableFuture.supplyAsync(() -> LanguageServers.serve(Channels.newInputStream(up.source()),
                Channels.newOutputStream(down.sink()), Records.NONE), threads);
        Launcher<LanguageServer> launcher = LSPLauncher.createClientLauncher(this, Channels.newInputStream(down.source()),
                Channels.newOutputStream(up.sink()), threads, null);
        launcher.startListening();
        server = launcher.getRemoteProxy();
    }

    /** The latest list, once the server has dealt with all that was sent. */
    List<Diagnostic> diagnostics(String uri) {
        server.getWorkspaceService().symbol(new WorkspaceSymbolParams("no such name")).join();
        return diagnostics.getOrDefault(uri, List.of());
    }

    @Override
    public void close() throws IOException {
        up.sink().close();
        endedInOrder.join();
        down.sink().close();
        threads.shutdown();
    }

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams params) {
        diagnostics.put(params.getUri(), params.getDiagnostics());
    }

    @Override
    public void telemetryEvent(Object event) {
    }

    @Override
    public void showMessage(MessageParams message) {
        System.err.println(message.getMessage());
    }

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void logMessage(MessageParams message) {
    }
}
