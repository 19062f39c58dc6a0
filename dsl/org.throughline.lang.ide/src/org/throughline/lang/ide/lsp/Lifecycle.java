package org.throughline.lang.ide.lsp;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;

import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WatchKind;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.xtext.ide.server.LanguageServerImpl;
import org.throughline.lang.ide.Records;

/** The server's start, its end, and the changes to texts and folders in between. */
@SuppressWarnings("restriction")
abstract class Lifecycle extends LanguageServerImpl {
    private final Workspace workspace;
    private final Set<String> edited = new HashSet<>();
    private final CompletableFuture<Void> ended = new CompletableFuture<>();
    private volatile ClientCapabilities abilities;
    private volatile boolean shutDown;

    Lifecycle(Records records) {
        workspace = new Workspace(records);
    }

    /** Completes when the client says {@code exit}. */
    CompletableFuture<Void> ended() {
        return ended;
    }

    boolean isShutDown() {
        return shutDown;
    }

    Optional<TextDocumentClientCapabilities> textAbilities() {
        return Optional.ofNullable(abilities.getTextDocument());
    }

    @Override
    @SuppressWarnings("deprecation")
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        if (abilities != null) {
            return refused(ResponseErrorCode.InvalidRequest, "The server has been initialised already.");
        }
        abilities = Objects.requireNonNullElseGet(params.getCapabilities(), ClientCapabilities::new);
        List<String> roots = params.getWorkspaceFolders() == null || params.getWorkspaceFolders().isEmpty()
                ? Stream.ofNullable(params.getRootUri()).toList()
                : params.getWorkspaceFolders().stream().map(WorkspaceFolder::getUri).toList();
        return read(found -> {
            roots.forEach(found::addFolder);
            return new InitializeResult(createServerCapabilities(params), new ServerInfo("Throughline"));
        });
    }

    @Override
    public void initialized(InitializedParams params) {
        if (Optional.ofNullable(abilities).map(ClientCapabilities::getWorkspace)
                .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
                .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration).orElse(false)) {
            // A folder that is moved or deleted is reported under its own name only.
            List<FileSystemWatcher> watchers = List.of(new FileSystemWatcher(Either.forLeft("**/*.{usdm,design,sim,png}")),
                    new FileSystemWatcher(Either.forLeft("**/*"), WatchKind.Create | WatchKind.Delete));
            getLanguageClient().registerCapability(new RegistrationParams(List.of(new Registration("models",
                    "workspace/didChangeWatchedFiles", new DidChangeWatchedFilesRegistrationOptions(watchers)))));
        }
        write(() -> { });
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        CompletableFuture<Object> afterTheRest = read(found -> null);
        shutDown = abilities != null;
        return afterTheRest;
    }

    @Override
    public void exit() {
        ended.complete(null);
    }

    @Override
    public void setTrace(SetTraceParams params) {
        // The server keeps no trace.
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        write(() -> {
            workspace.setText(params.getTextDocument().getUri(), params.getTextDocument().getText());
            edited.add(params.getTextDocument().getUri());
        });
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        write(() -> {
            workspace.change(params.getTextDocument().getUri(), params.getContentChanges());
            edited.add(params.getTextDocument().getUri());
        });
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        write(() -> workspace.close(params.getTextDocument().getUri()));
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        write(workspace::refresh);
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        write(workspace::refresh);
    }

    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {
        // There are no settings.
    }

    @Override
    public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
        write(() -> {
            params.getEvent().getRemoved().forEach(folder -> workspace.removeFolder(folder.getUri()));
            params.getEvent().getAdded().forEach(folder -> workspace.addFolder(folder.getUri()));
        });
    }

    <T> CompletableFuture<T> read(Function<Workspace, T> question) {
        if (abilities == null) {
            return refused(ResponseErrorCode.ServerNotInitialized, "Send 'initialize' first.");
        }
        return shutDown ? refused(ResponseErrorCode.InvalidRequest, "The server has been shut down.")
                : getRequestManager().runRead(cancel -> question.apply(workspace));
    }

    /** Of several changes in a row only the last is built. */
    private void write(Runnable change) {
        if (abilities == null || shutDown) {
            return;
        }
        getRequestManager().runWrite(() -> {
            change.run();
            return workspace;
        }, (superseded, changed) -> {
            if (!superseded.isCanceled()) {
                changed.news(edited).forEach(getLanguageClient()::publishDiagnostics);
                edited.clear();
            }
            return changed;
        }).exceptionally(failure -> {
            getLanguageClient().showMessage(new MessageParams(MessageType.Error,
                    "Throughline failed while following an edit. Please report it: " + failure.getCause()));
            return workspace;
        });
    }

    private static <T> CompletableFuture<T> refused(ResponseErrorCode code, String message) {
        return CompletableFuture.failedFuture(new ResponseErrorException(new ResponseError(code, message, null)));
    }
}
