package org.partita.web.editor.runs;

import java.nio.charset.StandardCharsets;
import org.partita.catalog.Catalog;
import org.partita.editing.BackgroundImports;
import org.partita.web.http.Templates;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Gives the server its one queue of uploads and undos. */
@Configuration(proxyBeanMethods = false)
class ImportSetup {
    @Bean
    BackgroundImports backgroundImports(Catalog catalog, Templates templates) {
        return new BackgroundImports(
                catalog, report -> new String(templates.render("editor/report", report), StandardCharsets.UTF_8));
    }
}
