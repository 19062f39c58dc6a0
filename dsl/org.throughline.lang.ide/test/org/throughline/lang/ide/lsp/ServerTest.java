package org.throughline.lang.ide.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServerTest {
    private static final String DESIGN = "/* 𠮷\r\n */\r\nclass A /* 𠮷 */ satisfies 走行-01 {\r\n  var  x: int = 1\r\n}\r\n";
    private static final Position ON_ID = new Position(2, 28);
    private static final Range ID = range(2, 27, 32);

    @TempDir
    static Path root;
    private static Client client;
    private static TextDocumentService texts;
    private static ServerCapabilities offered;
    private static TextDocumentIdentifier design;

    @BeforeAll
    static void start() throws IOException {
        Files.createDirectories(root.resolve("my robot/build"));
        Files.createDirectories(root.resolve("other"));
        Files.writeString(root.resolve("my robot/要求.usdm"), "要求 走行 \"走る\" {\n  理由 \"速さ\"\n  仕様 走行-01 \"<b>止まる\"\n}\n",
                Charset.forName("windows-31j"));
        Files.writeString(root.resolve("other/b.design"), "class A satisfies 走行-01 {}");
        design = new TextDocumentIdentifier(uri("my robot/a.design"));
        client = new Client();
        TextDocumentClientCapabilities abilities = new TextDocumentClientCapabilities();
        abilities.setHover(new HoverCapabilities(List.of(MarkupKind.MARKDOWN), false));
        abilities.setDocumentSymbol(new DocumentSymbolCapabilities(null, false, true));
        InitializeParams params = new InitializeParams();
        params.setCapabilities(new ClientCapabilities(null, abilities, null));
        params.setWorkspaceFolders(List.of(new WorkspaceFolder(uri("my robot"), "a"), new WorkspaceFolder(uri("other"), "b")));
        offered = client.server.initialize(params).join().getCapabilities();
        client.server.initialized(new InitializedParams());
        texts = client.server.getTextDocumentService();
    }

    @AfterAll
    static void stop() throws IOException {
        assertNull(client.server.shutdown().join());
        assertEquals(ResponseErrorCode.InvalidRequest.getValue(), refusal(texts.hover(new HoverParams(design, ON_ID))).getCode());
        client.server.exit();
        assertTrue(client.endedInOrder.join());
        client.close();
    }

    @BeforeEach
    void openTheDesign() {
        open(design.getUri(), DESIGN);
    }

    @AfterEach
    void closeTheDesign() {
        texts.didClose(new DidCloseTextDocumentParams(design));
    }

    @Test
    void reportsErrorsAsYouTypeAndFixesThem() {
        assertEquals(List.of(), client.diagnostics(design.getUri()));
        type(range(2, 31, 32), "2");
        Diagnostic error = client.diagnostics(design.getUri()).get(0);
        assertEquals(List.of("unknown-name", ID, DiagnosticSeverity.Error),
                List.of(error.getCode().getLeft(), error.getRange(), error.getSeverity()));
        var actions = texts.codeAction(new CodeActionParams(design, ID, new CodeActionContext(List.of(error)))).join();
        assertEquals(Map.of(design.getUri(), List.of(new TextEdit(ID, "走行-01"))), actions.get(0).getRight().getEdit()
                .getChanges());
        assertEquals(Set.of(uri("my robot/要求.usdm")), actions.get(1).getRight().getEdit().getChanges().keySet());
        type(range(2, 31, 32), "1");
        assertEquals(List.of(), client.diagnostics(design.getUri()));
    }

    @Test
    void keepsFoldersApartAndFollowsTheDisk() throws IOException {
        assertEquals("unknown-name", client.diagnostics(uri("other/b.design")).get(0).getCode().getLeft());
        Path specs = Files.writeString(root.resolve("other/c.usdm"), "requirement R \"r\" { spec 走行-01 \"s\" }");
        changed("other/c.usdm", FileChangeType.Created);
        assertEquals(List.of(), client.diagnostics(uri("other/b.design")));
        Files.delete(specs);
        changed("other/c.usdm", FileChangeType.Deleted);
        assertEquals(1, client.diagnostics(uri("other/b.design")).size());
        assertEquals(List.of(), client.diagnostics(uri("other/c.usdm")));
    }

    @Test
    void leavesOutBuildAndServesLoneFiles() {
        for (String file : List.of("my robot/build/a.design", "lone.design", "my robot/notes.txt")) {
            open(uri(file), "class A extends Missing {}");
            assertEquals(file.equals("lone.design") ? 1 : 0, client.diagnostics(uri(file)).size(), file);
            assertEquals(List.of(), client.diagnostics(design.getUri()));
            texts.didClose(new DidCloseTextDocumentParams(new TextDocumentIdentifier(uri(file))));
            assertEquals(List.of(), client.diagnostics(uri(file)));
        }
    }

    @Test
    void completesAndExplains() {
        assertEquals("**spec 走行-01**\n\n\\<b\\>止まる\n\nReason (走行): 速さ\n\nSatisfied by: class A",
                texts.hover(new HoverParams(design, ON_ID)).join().getContents().getRight().getValue());
        type(range(2, 30, 32), "");
        CompletionItem item = texts.completion(new CompletionParams(design, new Position(2, 30))).join().getRight().getItems()
                .get(0);
        assertEquals(new TextEdit(range(2, 27, 30), "走行-01"), item.getTextEdit().getLeft());
        assertEquals("<b>止まる", item.getDetail());
    }

    @Test
    void navigatesAndRenamesIntoAnUnopenedFile() {
        Location declared = new Location(uri("my robot/要求.usdm"), range(2, 5, 10));
        assertEquals(List.of(declared), texts.definition(new DefinitionParams(design, ON_ID)).join().getLeft());
        assertEquals(List.of(new Location(design.getUri(), ID)),
                texts.references(new ReferenceParams(design, ON_ID, new ReferenceContext(false))).join());
        assertEquals(ID, texts.documentHighlight(new DocumentHighlightParams(design, ON_ID)).join().get(0).getRange());
        assertEquals(ID, texts.prepareRename(new PrepareRenameParams(design, ON_ID)).join().getFirst());
        assertEquals(Map.of(design.getUri(), List.of(new TextEdit(ID, "R-1")), declared.getUri(),
                List.of(new TextEdit(declared.getRange(), "R-1"))),
                texts.rename(new RenameParams(design, ON_ID, "R-1")).join().getChanges());
        assertTrue(refusal(texts.rename(new RenameParams(design, ON_ID, "走行"))).getMessage().contains("already used"));
        assertEquals(declared, client.server.getWorkspaceService().symbol(new WorkspaceSymbolParams("止まる")).join().getRight()
                .get(0).getLocation().getLeft());
    }

    @Test
    void outlinesFoldsColoursAndFormats() {
        DocumentSymbol type = texts.documentSymbol(new DocumentSymbolParams(design)).join().get(0).getRight();
        assertEquals(List.of("A", range(2, 6, 7), "x"),
                List.of(type.getName(), type.getSelectionRange(), type.getChildren().get(0).getName()));
        assertEquals(List.of("0-1", "2-3"), texts.foldingRange(new FoldingRangeRequestParams(design)).join().stream()
                .map(fold -> fold.getStartLine() + "-" + fold.getEndLine()).toList());
        List<String> legend = offered.getSemanticTokensProvider().getLegend().getTokenTypes();
        assertEquals(List.of(0, 0, 5, legend.indexOf("comment"), 0, 1, 0, 3, legend.indexOf("comment"), 0,
                1, 0, 5, legend.indexOf("keyword"), 0, 0, 6, 1, legend.indexOf("class"), 1),
                texts.semanticTokensFull(new SemanticTokensParams(design)).join().getData().subList(0, 20));
        assertEquals(List.of(new TextEdit(range(3, 6, 7), "")),
                texts.formatting(new DocumentFormattingParams(design, new FormattingOptions(2, true))).join());
    }

    private static ResponseError refusal(CompletableFuture<?> answer) {
        return ((ResponseErrorException) assertThrows(CompletionException.class, answer::join).getCause()).getResponseError();
    }

    private static void open(String uri, String text) {
        texts.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "throughline", 1, text)));
    }

    private static void type(Range range, String text) {
        texts.didChange(new DidChangeTextDocumentParams(new VersionedTextDocumentIdentifier(design.getUri(), 2),
                List.of(new TextDocumentContentChangeEvent(range, text))));
    }

    private static void changed(String file, FileChangeType how) {
        client.server.getWorkspaceService()
                .didChangeWatchedFiles(new DidChangeWatchedFilesParams(List.of(new FileEvent(uri(file), how))));
    }

    private static String uri(String file) {
        return root.resolve(file).toUri().toString();
    }

    private static Range range(int line, int from, int to) {
        return new Range(new Position(line, from), new Position(line, to));
    }
}
