package leeway.xlsx.parts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

class XmlTest {
    private static Element parsed(String xml) throws IOException {
        return Xml.parse(xml.getBytes(StandardCharsets.UTF_8));
    }

    private static String printed(Element root) {
        return new String(Xml.bytes(root), StandardCharsets.UTF_8).replace(Xml.DECLARATION, "");
    }

    /** Excel refuses a part whose mc:Ignorable names a prefix that is no longer declared. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "<a mc:Ignorable=\"x\" xmlns=\"u\" xmlns:mc=\"m\" xmlns:x=\"unused\"><b xmlns=\"\"/><mc:c/></a>",
                "<a b=\"1&#10;2&#9;&quot;&lt;&amp;\" xml:space=\"preserve\"> &lt;&amp;&gt;&#13;\n计😀 </a>",
                "<?first one?><a><!-- kept --></a>"
            })
    void whatIsReadIsWrittenAgain(String xml) throws IOException {
        assertThat(printed(parsed(xml))).isEqualTo(xml);
    }

    @Test
    void aNewPrefixIsDeclared() throws IOException {
        Element root = parsed("<x:a xmlns:x=\"u\"/>");
        Xml.append(root, "b").setAttributeNS("links", "r:id", "1");
        assertThat(printed(root)).isEqualTo("<x:a xmlns:x=\"u\"><x:b r:id=\"1\" xmlns:r=\"links\"/></x:a>");
    }

    @Test
    void aSealedElementHasNoTreeButIsWrittenAsItWas() throws IOException {
        String xml = "<x:a xmlns:x=\"u\"><x:row xmlns:y=\"v\"><x:c y:d=\"&quot;\">]]&gt; 计</x:c></x:row><x:row/></x:a>";
        Element root = Xml.parse(xml.getBytes(StandardCharsets.UTF_8), ended -> {
            if (ended.getLocalName().equals("row")) {
                Xml.seal(ended);
            }
        });
        assertThat(Xml.grandchildren(root, "row")).isEmpty();
        assertThat(printed(root)).isEqualTo(xml);
    }

    @Test
    void anotherEncodingIsRead() throws IOException {
        byte[] wide =
                "<?xml version=\"1.0\" encoding=\"UTF-16\"?><a><![CDATA[план<]]></a>".getBytes(StandardCharsets.UTF_16);
        assertThat(printed(Xml.parse(wide))).isEqualTo("<a>план&lt;</a>");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"<!DOCTYPE a [<!ENTITY e \"x\">]><a>&e;</a>", "<a>&e;</a>", "<a><b></a>", "<a>", "<a/><b/>", ""})
    void whatIsNotWellFormedOrDeclaresATypeIsRefused(String xml) {
        assertThatThrownBy(() -> parsed(xml)).isInstanceOf(IOException.class);
    }
}
