@param org.partita.web.http.Frame frame
@param org.partita.web.editor.DeskPage page
@template.editor.frame(frame = frame, title = "Cataloguing", section = "desk", content = @`
  <h1>Cataloguing</h1>
  <div class="columns">
    <section>
      <h2><label for="record">Open a record</label></h2>
      <form class="choose" action="${frame.root()}/edit" data-submit-on-choice>
        @template.editor.lookAhead(path = "record", source = "work,container,contributor")
        <button class="secondary">Open</button>
      </form>
      <p class="hint">By title, name, number or ID.</p>
      @if(page.suggestions() > 0)
        <p><a href="${frame.root()}/edit/suggestions">${org.partita.web.page.Numbers.count(page.suggestions(), "cluster")} of suggested matches to review</a></p>
      @endif
    </section>
    <section>
      <h2>Make a record</h2>
      <div class="actions">
        <a class="button" href="${frame.root()}/edit/container/new">New container</a>
        <a class="button secondary" href="${frame.root()}/edit/work/new">New work</a>
        <a class="button secondary" href="${frame.root()}/edit/contributor/new">New contributor</a>
      </div>
      <p class="hint">
        To catalog a disc or a score, start with its container and then add an instantiation for each work on it.
        An <a href="${frame.root()}/edit/instantiation/new">instantiation</a> or a <a href="${frame.root()}/edit/media/new">media object</a> can also be made on its own.
      </p>
    </section>
  </div>
  @if(!page.recent().isEmpty())
    <h2>Recent edits</h2>
    <div class="scroll"><table>
      <thead><tr><th scope="col">Record</th><th scope="col">Type</th><th scope="col">By</th><th scope="col">When</th></tr></thead>
      @for(var edit : page.recent())
        <tr>
          <td>@template.editor.link(frame, edit.record())</td>
          <td>${edit.version().id().type().path()}</td>
          <td>${edit.version().author().name()}</td>
          <td>@template.editor.time(edit.version().time())</td>
        </tr>
      @endfor
    </table></div>
  @endif
`)
