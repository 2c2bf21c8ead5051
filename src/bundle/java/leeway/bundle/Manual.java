package leeway.bundle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** The manual as web pages, because Windows has nothing that shows Markdown. */
final class Manual {
    private static final List<Extension> EXTENSIONS =
            List.of(TablesExtension.create(), HeadingAnchorExtension.create());
    private static final String PAGE = """
            <!DOCTYPE html>
            <html lang="en">
            <meta charset="utf-8">
            <title>%s</title>
            <style>
            body { font: 16px/1.5 sans-serif; max-width: 58em; margin: 2em auto; padding: 0 1em }
            img { max-width: 100%% }
            table { border-collapse: collapse }
            td, th { border: 1px solid #ccc; padding: 0.2em 0.6em; text-align: left }
            pre { background: #f5f5f5; padding: 0.6em; overflow-x: auto }
            </style>
            %s</html>
            """;

    private Manual() {}

    /** The README becomes the first page, without how to get Leeway. */
    static void writeInto(Path bundle) throws IOException {
        page(Path.of("README.md"), bundle.resolve("Manual.html"));
        Path docs = Path.of("docs");
        for (Path page : Folders.filesIn(docs, ".md")) {
            page(
                    page,
                    bundle.resolve(docs).resolve(page.getFileName().toString().replace(".md", ".html")));
        }
        Folders.copy(docs.resolve("images"), "", bundle.resolve(docs).resolve("images"));
    }

    private static void page(Path source, Path target) throws IOException {
        String text = Files.readString(source).replaceFirst("(?s)<!-- getting it -->.*<!-- end of getting it -->", "");
        String title = text.lines().findFirst().orElseThrow().replace("# ", "");
        String body = HtmlRenderer.builder()
                .extensions(EXTENSIONS)
                .build()
                .render(Parser.builder().extensions(EXTENSIONS).build().parse(text));
        String linked = body.replace("../README.md", "../Manual.html").replaceAll("(href=\"[^\":#]+)\\.md", "$1.html");
        Files.createDirectories(target.getParent());
        Files.writeString(target, PAGE.formatted(title, linked));
    }
}
