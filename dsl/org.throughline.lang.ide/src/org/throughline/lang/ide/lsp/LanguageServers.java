package org.throughline.lang.ide.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

import com.google.inject.Guice;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.xtext.ide.server.ServerModule;
import org.eclipse.xtext.ide.server.concurrent.IRequestManager;
import org.eclipse.xtext.util.Modules2;
import org.throughline.lang.Language;
import org.throughline.lang.ide.Records;

/** Serves the Language Server Protocol over a pair of streams. */
@SuppressWarnings("restriction")
public final class LanguageServers {
    private LanguageServers() {
    }

    /** Returns once the client has said {@code exit} or closed the input: true if it had asked for {@code shutdown} before. */
    public static boolean serve(InputStream in, OutputStream out, Records records) {
        Requests requests = new Requests();
        Server server = new Server(records);
        Language.USDM.injector();
        Guice.createInjector(Modules2.mixin(new ServerModule(), binder -> binder.bind(IRequestManager.class)
                .toInstance(requests)))
                .injectMembers(server);
        ExecutorService reader = Executors.newSingleThreadExecutor(work -> {
            Thread thread = new Thread(work, "language server input");
            thread.setDaemon(true);
            return thread;
        });
        Launcher<LanguageClient> launcher = new Launcher.Builder<LanguageClient>().setLocalService(server)
                .setRemoteInterface(LanguageClient.class).setInput(in).setOutput(out).setExecutorService(reader).create();
        server.connect(launcher.getRemoteProxy());
        launcher.startListening();
        // The one thread gets to this when the input has ended.
        reader.execute(server::exit);
        server.ended().join();
        // Answers that are still due go out first.
        requests.runRead(cancel -> server).join();
        requests.shutdown();
        reader.shutdown();
        return server.isShutDown();
    }
}
