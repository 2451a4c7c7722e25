@import org.partita.web.editor.FormPage
@param org.partita.web.http.Frame frame
@param FormPage page
@if(page.notice() instanceof FormPage.Done done)
  <p class="message success" role="status">
    <strong>${done.what()}</strong>
    @if(!done.missing().isEmpty())Still to fill in, if available: ${String.join(", ", done.missing())}.@endif
  </p>
@elseif(page.notice() instanceof FormPage.Gone)
  <p class="message error" role="alert">
    <strong>Not saved.</strong> This record was deleted or merged while you had it open. What you typed is below.
    <a href="${frame.root()}/edit/${page.id().toString()}/history" target="_blank">See its history</a>.
  </p>
@elseif(page.notice() instanceof FormPage.SeemsKnown known)
  <div class="message warning" role="alert">
    <p><strong>Not saved yet: the catalog seems to have this work already.</strong></p>
    <ul>
      @for(var twin : known.works())
        <li>
          <a href="${frame.root()}/edit/${twin.work().id()}" target="_blank">${twin.work().label()}</a>
          <span class="aside">${twin.work().detail()} (${twin.reason()})</span>
          @if(!page.forContainer().isEmpty())
            <a class="button secondary small" href="${frame.root()}/edit/instantiation/new?work=${twin.work().id()}&amp;container=${page.forContainer()}">Use this work</a>
          @endif
        </li>
      @endfor
    </ul>
    <p>If yours is a different work, save again. Imports will then keep them apart.</p>
  </div>
@elseif(page.notice() instanceof FormPage.Overtaken late)
  <div class="message warning" role="alert">
    <p><strong>Not saved yet: ${late.author()} changed this record while you had it open.</strong>
      The form now has their changes and yours. Check it, and save again.</p>
    @if(!late.clashes().isEmpty())<p>You both changed ${String.join(", ", late.clashes())}. There the form has your values, not theirs.</p>@endif
    @template.editor.sideBySide(late.theirs(), @`When you opened it`, @`As they saved it`)
  </div>
@endif
@if(!page.form().faults().isEmpty())
  <div class="message error" role="alert">
    <strong>Not saved. Please mend this:</strong>
    <ul>
      @for(var fault : page.form().faults())
        <li>@if(fault.id().isEmpty())${fault.label()}@else<a href="#${fault.id()}-field">${fault.label()}</a>@endif</li>
      @endfor
    </ul>
  </div>
@endif
