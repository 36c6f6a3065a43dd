package org.netmort.io.page;

import java.util.List;

/** The kinds of content. The visitor makes each renderer handle them all. */
sealed interface Block {
    <T> T accept(Visitor<T> visitor);

    interface Visitor<T> {
        T subheading(String text);

        T paragraph(String text);

        T bullets(List<String> items);

        T warning(String text);

        T listing(String text);

        T tabular(Table table);

        T figures(List<Figure> figures);

        T collapsed(Section content);
    }

    record Subheading(String text) implements Block {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.subheading(text);
        }
    }

    record Paragraph(String text) implements Block {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.paragraph(text);
        }
    }

    record Bullets(List<String> items) implements Block {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.bullets(items);
        }
    }

    record Warning(String text) implements Block {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.warning(text);
        }
    }

    record Code(String text) implements Block {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.listing(text);
        }
    }

    record Tabular(Table table) implements Block {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.tabular(table);
        }
    }

    record Figures(List<Figure> figures) implements Block {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.figures(figures);
        }
    }

    record Details(Section content) implements Block {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.collapsed(content);
        }
    }
}
