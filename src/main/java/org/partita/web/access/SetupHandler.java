package org.partita.web.access;

import jakarta.servlet.http.HttpServletResponse;
import org.partita.access.Caller;
import org.partita.access.Directory;
import org.partita.access.Password;
import org.partita.access.SignIn;
import org.partita.catalog.Catalog;
import org.partita.catalog.RefusedException;
import org.partita.model.access.InvalidFieldException;
import org.partita.web.http.Access;
import org.partita.web.http.HttpProblem;
import org.partita.web.http.LibraryName;
import org.partita.web.http.Templates;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** Makes the first administrator, for whoever has the link that the server printed. Its key also stands in for a CSRF token. */
@Controller
@Access(Access.Rule.PUBLIC)
final class SetupHandler {
    static final String PATH = "/setup";

    private final Catalog catalog;
    private final SetupKey setupKey;
    private final LibraryName libraryName;
    private final SignIn signIn;
    private final SessionCookie session;
    private final Templates templates;

    SetupHandler(
            Catalog catalog,
            SetupKey setupKey,
            LibraryName libraryName,
            SignIn signIn,
            SessionCookie session,
            Templates templates) {
        this.catalog = catalog;
        this.setupKey = setupKey;
        this.libraryName = libraryName;
        this.signIn = signIn;
        this.session = session;
        this.templates = templates;
    }

    @GetMapping(PATH)
    ResponseEntity<byte[]> form(@RequestParam(defaultValue = "") String key) {
        require(key);
        return templates.privatePage(
                HttpStatus.OK, "access/setup", new SetupPage(key, libraryName.get(), "", Notice.NONE));
    }

    @PostMapping(PATH)
    ResponseEntity<byte[]> setUp(
            @RequestParam(defaultValue = "") String key,
            @RequestParam(defaultValue = "") String library,
            @RequestParam(defaultValue = "") String username,
            @RequestParam(defaultValue = "") String password,
            @RequestParam(defaultValue = "") String again,
            Caller caller,
            HttpServletResponse response) {
        require(key);
        try {
            LibraryName.check(library);
            if (!password.equals(again)) {
                throw new InvalidFieldException("again", "The two passwords differ.");
            }
            // Whoever has the key has read the server's console.
            Directory.onCommandLine(catalog.ledger()).addFirst(username.strip(), Password.of(password));
        } catch (InvalidFieldException | RefusedException e) {
            return templates.privatePage(
                    HttpStatus.BAD_REQUEST, "access/setup", new SetupPage(key, library, username, Notice.of(e)));
        }
        setupKey.spend();
        libraryName.set(library);
        signIn.open(username.strip(), password, caller.address()).ifPresent(secret -> session.set(response, secret));
        return templates.seeOther("/edit/uploads");
    }

    private void require(String key) {
        if (!setupKey.opens(key)) {
            throw new HttpProblem(
                    HttpStatus.NOT_FOUND,
                    "This link has been used, or is from an earlier start of the server. Log in, or use the link that the server printed last.");
        }
    }
}
