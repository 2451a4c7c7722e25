@import org.partita.web.editor.review.Picking
@import org.partita.web.page.Card
@import org.partita.web.page.Numbers
@import org.partita.web.page.Section
@param org.partita.web.http.Frame frame
@param Section section
<section id="${section.id()}">
  @if(section instanceof Section.Listed list)
    <h2>${list.heading()} <span class="aside">${Numbers.grouped(list.pager().total())}</span></h2>
    !{var picking = Picking.ofWorks(frame, list);}
    <ol class="cards">
      @for(Card card : list.cards())
        <li>@template.review.pick(picking, card)@template.record.card(card = card, kind = !card.kind().equals("Work"))</li>
      @endfor
    </ol>
    @template.review.picked(frame, picking)
    @template.pager(pager = list.pager(), label = "Pages of " + list.heading())
  @elseif(section instanceof Section.Tree tree)
    <h2>${tree.heading()}</h2>
    <div class="tree">@template.record.some(values = tree.branches(), first = 25)</div>
  @elseif(section instanceof Section.Rows rows)
    <h2>${rows.heading()}</h2>
    @template.record.rows(rows = rows.rows())
  @endif
</section>
