@param org.partita.web.http.Frame frame
@param org.partita.web.editor.review.PastDecision decision
@param org.partita.web.editor.review.Place place
@param gg.jte.Content lead
<form class="undo" method="post" action="${frame.root()}/edit/decisions/undo">
  @template.editor.csrf(frame)
  @template.review.place(place)
  <input type="hidden" name="decision" value="${decision.id()}">
  <span id="decision-${decision.id()}">
    ${lead}
    @if(decision.survivor().isPresent())
      Merged ${decision.records()} into @template.editor.link(frame, decision.survivor().get())
    @else
      Kept apart: ${decision.records()}
    @endif
  </span>
  <button class="secondary small" aria-describedby="decision-${decision.id()}">Undo</button>
</form>
