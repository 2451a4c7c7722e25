@param org.partita.web.http.Frame frame
@param org.partita.web.access.SetupPage page
@template.layout(frame = frame, title = "Welcome", searchBox = false, content = @`
  <form class="narrow" action="${frame.root()}/setup" method="post">
    <h1>Welcome to Partita</h1>
    <p>Name your library, and make its first administrator. Next you can upload a MARC export, and see what it would do before anything is saved.</p>
    @template.access.notice(notice = page.notice())
    <input type="hidden" name="key" value="${page.key()}">
    <div class="field">
      <label for="library">The library's name</label>
      <input id="library" name="library" value="${page.library()}" autocomplete="organization" required autofocus aria-describedby="library-hint">
      <span class="hint" id="library-hint">It heads every page. You can change it later.</span>
    </div>
    <div class="field">
      <label for="username">Your user name</label>
      <input id="username" name="username" value="${page.name()}" autocomplete="username" autocapitalize="none" required>
    </div>
    <div class="field">
      <label for="password">Password</label>
      <input id="password" name="password" type="password" autocomplete="new-password" minlength="${org.partita.access.Password.MIN_LENGTH}" required aria-describedby="password-hint">
      <span class="hint" id="password-hint">At least ${org.partita.access.Password.MIN_LENGTH} characters.</span>
    </div>
    <div class="field">
      <label for="again">The password again</label>
      <input id="again" name="again" type="password" autocomplete="new-password" required>
    </div>
    <button>Set up the catalog</button>
  </form>
`)
