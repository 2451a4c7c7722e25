@param org.partita.web.editor.review.Picking picking
@param org.partita.web.page.Card card
!{var record = picking.record(card);}
@if(record.isPresent())<input class="pick" type="checkbox" form="${picking.form()}" name="record" value="${record.get().toString()}" aria-label="Tick ${card.title().text()} to merge it">@endif
