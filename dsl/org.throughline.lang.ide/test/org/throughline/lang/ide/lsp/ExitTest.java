package org.throughline.lang.ide.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.throughline.lang.ide.Records;

class ExitTest {
    @ParameterizedTest
    @CsvSource({"initialize shutdown exit, true", "initialize shutdown, true", "initialize exit, false", "initialize, false",
        "shutdown exit, false"})
    void answersEveryRequestAndEndsInOrderOnlyAfterShutdown(String methods, boolean inOrder) {
        StringBuilder input = new StringBuilder();
        for (String method : methods.split(" ")) {
            String json = "{\"jsonrpc\":\"2.0\",\"method\":\"" + method + "\""
                    + (method.equals("exit") ? "" : ",\"id\":\"" + method + "\"")
                    + (method.equals("initialize") ? ",\"params\":{\"capabilities\":{}}}" : "}");
            input.append("Content-Length: ").append(json.length()).append("\r\n\r\n").append(json);
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertEquals(inOrder, LanguageServers.serve(new ByteArrayInputStream(input.toString().getBytes(StandardCharsets.UTF_8)),
                out, Records.NONE));
        Stream.of(methods.split(" ")).filter(method -> !method.equals("exit"))
                .forEach(method -> assertTrue(out.toString(StandardCharsets.UTF_8).contains("\"id\":\"" + method + "\""),
                        method));
    }
}
