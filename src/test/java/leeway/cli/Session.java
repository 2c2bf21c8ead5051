package leeway.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;

/** One run of the command line. */
record Session(int exit, String out, String err) {
    static Session of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Main.run(
                Arrays.stream(arguments).map(Object::toString).toList(),
                new Terminal(new PrintWriter(out, true), new PrintWriter(err, true), false));
        return new Session(exit, out.toString(), err.toString());
    }

    List<JsonNode> json() throws IOException {
        return new ObjectMapper()
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(out)
                .readAll();
    }
}
