@import org.partita.editing.Choice
@param org.partita.web.http.Frame frame
@param org.partita.web.editor.SplitPage page
@template.editor.frame(frame = frame, title = "Split " + page.work().label(), content = @`
  <p class="kind">Split</p>
  <h1>@template.editor.link(frame, page.work())</h1>
  @if(!page.refusal().isEmpty())<p class="message error" role="alert">${page.refusal()}</p>@endif
  @if(page.instantiations().isEmpty())
    <p>This work has no instantiations.</p>
  @else
    <form method="post" action="${frame.root()}/edit/${page.work().id()}/split" data-except="${page.work().id()}">
      @template.editor.csrf(frame)
      <fieldset>
        <legend>Which instantiations are of another work?</legend>
        @for(var one : page.instantiations())
          <div><label>
            <input type="checkbox" name="instantiation" value="${one.id()}" checked="${page.chosen().contains(one.id())}">
            ${one.label()} <span class="aside">${one.detail()}</span>
          </label></div>
        @endfor
      </fieldset>
      <div class="field">
        <label for="target">Their work</label>
        @template.editor.lookAhead(path = "target", source = "work", create = "New work", chosen = new Choice("", page.target(), ""))
        <span class="hint">Choose a work, or type the uniform title of a new one. Left empty, a new work is described as their own sources describe it.</span>
      </div>
      <div class="actions"><button>Split them off</button></div>
    </form>
  @endif
`)
