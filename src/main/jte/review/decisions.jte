@import org.partita.editing.review.DecisionLog
@import org.partita.web.editor.review.Done
@param org.partita.web.http.Frame frame
@param org.partita.web.editor.review.DecisionsPage page
@template.editor.frame(frame = frame, title = "Your decisions", needsScript = false, content = @`
  <h1>Your decisions</h1>
  @if(page.done() != Done.NOTHING)<p class="message success" role="status">${page.done() == Done.UNDONE ? "Undone." : "Done."}</p>@endif
  @template.review.back(frame, page.place())
  <p class="hint">Your last ${DecisionLog.KEPT} decisions can be undone here. What had been suggested then goes back in the queue.</p>
  @if(page.decisions().isEmpty())
    <p>There is nothing to undo.</p>
  @else
    <ol class="plain decisions">
      @for(var decision : page.decisions())
        <li>@template.review.undo(frame = frame, decision = decision, place = page.place(), lead = @`<span class="aside">@template.editor.time(decision.time())</span>`)</li>
      @endfor
    </ol>
  @endif
`)
