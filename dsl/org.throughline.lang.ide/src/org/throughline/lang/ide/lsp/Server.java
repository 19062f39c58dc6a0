package org.throughline.lang.ide.lsp;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;

import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.PositionEncodingKind;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.throughline.lang.ide.Records;
import org.throughline.lang.ide.assist.Completion;
import org.throughline.lang.ide.assist.Outline;
import org.throughline.lang.ide.index.Span;
import org.throughline.lang.ide.lsp.Workspace.Document;
import org.throughline.lang.ide.names.RenameRefused;

/** Answers the protocol's requests from {@link EditorServices}. */
@SuppressWarnings("restriction")
final class Server extends Lifecycle {
    /** A list that is cut short is marked incomplete, so the client asks again as the word grows. */
    private static final int MOST_RESULTS = 500;

    private interface Question<T> {
        T ask(Folder folder, String file, int offset) throws RenameRefused;
    }

    Server(Records records) {
        super(records);
    }

    @Override
    protected ServerCapabilities createServerCapabilities(InitializeParams params) {
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Incremental);
        sync.setSave(true);
        WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
        folders.setSupported(true);
        folders.setChangeNotifications(true);
        ServerCapabilities offered = new ServerCapabilities();
        offered.setPositionEncoding(PositionEncodingKind.UTF16);
        offered.setTextDocumentSync(sync);
        offered.setWorkspace(new WorkspaceServerCapabilities(folders));
        offered.setCompletionProvider(new CompletionOptions(false, List.of(".")));
        offered.setHoverProvider(true);
        offered.setDefinitionProvider(true);
        offered.setReferencesProvider(true);
        offered.setDocumentHighlightProvider(true);
        offered.setRenameProvider(textAbilities().map(TextDocumentClientCapabilities::getRename)
                .map(RenameCapabilities::getPrepareSupport).orElse(false) ? Either.forRight(new RenameOptions(true))
                : Either.<Boolean, RenameOptions>forLeft(true));
        offered.setDocumentSymbolProvider(true);
        offered.setWorkspaceSymbolProvider(true);
        offered.setFoldingRangeProvider(true);
        offered.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(Presentation.LEGEND, true));
        offered.setDocumentFormattingProvider(true);
        offered.setCodeActionProvider(true);
        return offered;
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return at(params, (folder, file, offset) -> {
            List<Completion.Proposal> all = folder.services().complete(file, offset);
            return Either.forRight(new CompletionList(all.size() > MOST_RESULTS,
                    Presentation.items(folder, all.stream().limit(MOST_RESULTS).toList())));
        });
    }

    @Override
    public CompletableFuture<Hover> hover(HoverParams params) {
        return at(params, (folder, file, offset) -> folder.services().hover(file, offset).map(hover -> {
            boolean markdown = textAbilities().map(TextDocumentClientCapabilities::getHover)
                    .map(HoverCapabilities::getContentFormat).orElse(List.of()).contains(MarkupKind.MARKDOWN);
            return new Hover(Presentation.markup(hover.explanation(), markdown), folder.range(hover.span()));
        }).orElse(null));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(DefinitionParams params) {
        return at(params, (folder, file, offset) ->
                Either.forLeft(folder.services().definitions(file, offset).stream().map(folder::location).toList()));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        return at(params, (folder, file, offset) -> folder.services()
                .references(file, offset, params.getContext().isIncludeDeclaration()).stream().map(folder::location).toList());
    }

    @Override
    public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(DocumentHighlightParams params) {
        return at(params, (folder, file, offset) -> folder.services().references(file, offset, true).stream()
                .filter(span -> span.file().equals(file)).map(span -> new DocumentHighlight(folder.range(span))).toList());
    }

    @Override
    public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams params) {
        return at(params, (folder, file, offset) ->
                Either3.forFirst(folder.range(folder.services().prepareRename(file, offset))));
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return at(params, (folder, file, offset) -> folder.edits(folder.services().rename(file, offset, params.getNewName())));
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(DocumentSymbolParams params) {
        return in(params.getTextDocument(), document -> {
            Folder folder = document.folder();
            Stream<Outline.Entry> entries = folder.services().outline(document.file()).stream();
            return isHierarchicalDocumentSymbolSupport()
                    ? entries.map(entry -> Either.<SymbolInformation, DocumentSymbol>forRight(Presentation.symbol(folder, entry)))
                            .toList()
                    : entries.flatMap(entry -> Presentation.flat(folder, entry, null))
                            .map(Either::<SymbolInformation, DocumentSymbol>forLeft).toList();
        });
    }

    @Override
    protected boolean isHierarchicalDocumentSymbolSupport() {
        return textAbilities().map(TextDocumentClientCapabilities::getDocumentSymbol)
                .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport).orElse(false);
    }

    @Override
    public CompletableFuture<Either<List<? extends SymbolInformation>, List<? extends WorkspaceSymbol>>> symbol(
            WorkspaceSymbolParams params) {
        return read(workspace -> Either.forRight(workspace.folders().stream()
                .flatMap(folder -> folder.services().search(params.getQuery()).stream()
                        .filter(match -> workspace.owns(folder, match.entry().name().file()))
                        .map(match -> Presentation.symbol(folder, match))).toList()));
    }

    @Override
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
        return in(params.getTextDocument(), document -> document.folder().services().folds(document.file()).stream()
                .flatMap(fold -> Presentation.fold(document.folder(), fold).stream()).toList());
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
        return in(params.getTextDocument(), document -> Presentation.tokens(document.folder().positions(document.file()),
                document.folder().services().colours(document.file())));
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
        return in(params.getTextDocument(),
                document -> document.folder().services().format(document.file()).stream().map(document.folder()::edit).toList());
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        List<String> wanted = params.getContext().getOnly();
        return in(params.getTextDocument(), document -> {
            Folder folder = document.folder();
            int start = document.offset(params.getRange().getStart());
            int end = document.offset(params.getRange().getEnd());
            return folder.project().diagnostics().stream().filter(problem -> {
                Span span = Span.of(problem.location());
                return span.file().equals(document.file()) && span.offset() <= end && start <= span.end()
                        && (wanted == null || wanted.contains(CodeActionKind.QuickFix));
            }).flatMap(problem -> folder.services().fixes(problem).stream().map(fix -> {
                CodeAction action = new CodeAction(fix.title());
                action.setKind(CodeActionKind.QuickFix);
                action.setDiagnostics(List.of(folder.diagnostic(problem)));
                action.setEdit(folder.edits(fix.edits()));
                return Either.<Command, CodeAction>forRight(action);
            })).toList();
        });
    }

    private <T> CompletableFuture<T> at(TextDocumentPositionParams params, Question<T> question) {
        return in(params.getTextDocument(), document -> {
            try {
                return question.ask(document.folder(), document.file(), document.offset(params.getPosition()));
            } catch (RenameRefused refusal) {
                throw new ResponseErrorException(new ResponseError(ResponseErrorCode.RequestFailed, refusal.getMessage(), null));
            }
        });
    }

    /** The answer about a document in none of the languages is null. */
    private <T> CompletableFuture<T> in(TextDocumentIdentifier document, Function<Document, T> question) {
        return read(workspace -> workspace.document(document.getUri()).map(question).orElse(null));
    }
}
