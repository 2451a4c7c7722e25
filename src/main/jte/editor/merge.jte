@param org.partita.web.http.Frame frame
@param org.partita.web.editor.Pair.Choosing page
!{String own = frame.root() + "/edit/" + page.record().id() + "/merge";}
@template.editor.frame(frame = frame, title = "Merge " + page.record().label(), content = @`
  <p class="kind">Merge</p>
  <h1>@template.editor.link(frame, page.record())</h1>
  @if(page.pair().isPresent())
    <p class="hint">The record that you merge into keeps its URI and its heading, and gains what only the other has. Every link moves to it. A merge can be undone from its history.</p>
    @template.editor.pair(frame = frame, pair = page.pair().get())
  @else
    <h2><label for="other">Which ${page.type().path()} is the same?</label></h2>
    <form class="choose" action="${own}" data-except="${page.record().id()}" data-submit-on-choice>
      @template.editor.lookAhead(path = "other", source = page.type().path())
      <button>Compare</button>
    </form>
    @if(!page.refusal().isEmpty())<p class="errors" role="alert">${page.refusal()}</p>@endif
    @for(var twin : page.suggested())
      <p>Suggested: <a href="${own}?other=${twin.id()}">${twin.label()}</a> <span class="aside">${twin.detail()}</span></p>
    @endfor
  @endif
`)
