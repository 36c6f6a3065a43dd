package org.netmort.core.page;

import java.util.List;

/** How one format writes each kind of content. It is given plain text, and returns markup. */
interface PageFormat {
    String subheading(String text);

    String paragraph(String text);

    String bullets(List<String> items);

    String warning(String text);

    String listing(String text);

    String tabular(Table table);

    String figures(List<Gallery.Panel> panels);

    String collapsed(Section content);
}
