package leeway.xlsx.file;

import java.util.Optional;
import java.util.regex.Pattern;
import leeway.result.WorkbookException;
import leeway.words.Words;
import org.apache.poi.hpsf.CustomProperties;
import org.apache.poi.hpsf.DocumentSummaryInformation;
import org.apache.poi.hpsf.HPSFPropertiesOnlyDocument;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;

/** Knows a workbook that Microsoft's rights management has encrypted. No password opens one. */
final class SensitivityLabel {
    /** What an .xls file keeps its real content in. */
    private static final String PROTECTED_XLS = "\tDRMContent";

    private static final Pattern NAME_PROPERTY = Pattern.compile("MSIP_Label_.*_Name");

    private SensitivityLabel() {}

    static void refuseIfOn(POIFSFileSystem container) {
        DirectoryNode root = container.getRoot();
        boolean hasNoPassword = !root.hasEntryCaseInsensitive(EncryptionInfo.ENCRYPTION_INFO_ENTRY);
        if ((Encryption.wraps(container) && hasNoPassword) || root.hasEntryCaseInsensitive(PROTECTED_XLS)) {
            String label = nameIn(container)
                    .map(name -> "the sensitivity label " + Words.quoted(name))
                    .orElse("a sensitivity label");
            throw new WorkbookException(
                    "The workbook is encrypted under " + label + ", so only Office can open it. "
                            + "If your organisation allows it, choose Sensitivity in Excel, pick a label that does not encrypt, and save a copy for Leeway.");
        }
    }

    /** Some files keep it outside the encrypted part. */
    private static Optional<String> nameIn(POIFSFileSystem container) {
        DocumentSummaryInformation summary = new HPSFPropertiesOnlyDocument(container).getDocumentSummaryInformation();
        CustomProperties properties = summary == null ? null : summary.getCustomProperties();
        if (properties == null) {
            return Optional.empty();
        }
        return properties.nameSet().stream()
                .filter(NAME_PROPERTY.asMatchPredicate())
                .findFirst()
                .map(properties::get)
                .map(Object::toString);
    }
}
