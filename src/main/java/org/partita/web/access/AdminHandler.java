package org.partita.web.access;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.partita.access.AccessControl;
import org.partita.access.Caller;
import org.partita.access.Verdict;
import org.partita.model.access.InvalidFieldException;
import org.partita.web.http.Access;
import org.partita.web.http.HttpProblem;
import org.partita.web.http.LibraryName;
import org.partita.web.http.Negotiation;
import org.partita.web.http.Templates;
import org.partita.web.operation.RunWatch;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** The front page of administration, which shows failed runs, names the library, and says why a request is allowed or denied. */
@Controller
@Access(Access.Rule.ADMINISTRATION)
final class AdminHandler {
    private final AccessControl access;
    private final Templates templates;

    private final LibraryName library;
    private final RunWatch runs;

    AdminHandler(AccessControl access, Templates templates, LibraryName library, RunWatch runs) {
        this.library = library;
        this.runs = runs;
        this.access = access;
        this.templates = templates;
    }

    /** The address starts as the administrator's own, which shows whether the proxies are set up right. */
    @GetMapping("/admin")
    ResponseEntity<byte[]> home(Caller caller) {
        return page(new WhyPage("", "", caller.address().getHostAddress(), Optional.empty(), Notice.NONE));
    }

    @PostMapping("/admin/library")
    ResponseEntity<byte[]> rename(@RequestParam(name = "library", defaultValue = "") String name, Caller caller) {
        try {
            library.set(name);
            return templates.seeOther("/admin");
        } catch (InvalidFieldException e) {
            return page(new WhyPage("", "", caller.address().getHostAddress(), Optional.empty(), Notice.of(e)));
        }
    }

    @GetMapping("/admin/why")
    ResponseEntity<?> why(
            @RequestParam(defaultValue = "") String user,
            @RequestParam String service,
            @RequestParam Optional<String> address,
            Caller caller,
            HttpServletRequest request) {
        String from = address.orElse(caller.address().getHostAddress());
        boolean page = Negotiation.require(
                        request, List.of(MediaType.APPLICATION_JSON_VALUE, Templates.HTML), Function.identity())
                .equals(Templates.HTML);
        try {
            Verdict verdict = access.explain(user, service, from);
            return page
                    ? page(new WhyPage(user, service, from, Optional.of(verdict), Notice.NONE))
                    : ResponseEntity.ok()
                            .contentType(MediaType.APPLICATION_JSON)
                            .body(verdict);
        } catch (InvalidFieldException e) {
            if (!page) {
                throw new HttpProblem(HttpStatus.BAD_REQUEST, String.valueOf(e.getMessage()));
            }
            return page(new WhyPage(user, service, from, Optional.empty(), Notice.of(e)));
        }
    }

    private ResponseEntity<byte[]> page(WhyPage page) {
        return templates.privatePage(
                page.notice().fault() ? HttpStatus.BAD_REQUEST : HttpStatus.OK,
                "access/admin",
                new AdminPage(page, runs.failing(), runs.schedules()));
    }
}
