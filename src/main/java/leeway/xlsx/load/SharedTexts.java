package leeway.xlsx.load;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import leeway.xlsx.parts.Parts;
import org.jspecify.annotations.Nullable;

/** The texts that a package keeps apart from its sheets. They are read only as far as they are needed. */
final class SharedTexts {
    private final List<String> texts = new ArrayList<>();
    private final Parts parts;
    private final String part;
    private @Nullable XmlStream xml;

    SharedTexts(Parts parts, String part) {
        this.parts = parts;
        this.part = part;
    }

    String get(int position) {
        try {
            if (xml == null) {
                xml = new XmlStream(parts.open(part));
            }
            while (texts.size() <= position && xml.nextWithin(1)) {
                texts.add(xml.richText());
            }
            return texts.get(position);
        } catch (IOException | XMLStreamException | IndexOutOfBoundsException e) {
            throw Damage.refusal(e);
        }
    }
}
