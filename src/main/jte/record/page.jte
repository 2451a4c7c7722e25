@import org.partita.formats.RdfSyntax
@import org.partita.formats.crosswalk.Profile
@import org.partita.web.page.Numbers
@import org.partita.web.page.Section
@param org.partita.web.http.Frame frame
@param org.partita.web.page.RecordPage page
!{String path = frame.root() + "/" + page.id();}
@template.layout(frame = frame, title = page.fullTitle(), head = @`
  <link rel="stylesheet" href="${frame.root()}/assets/catalog.css">
  <link rel="canonical" href="${page.address()}">
  @for(RdfSyntax syntax : RdfSyntax.values())
    <link rel="alternate" type="${syntax.mediaType()}" href="${path}.${syntax.suffix()}">
  @endfor
  @if(page.published())<script type="application/ld+json">$unsafe{page.jsonLd()}</script>@endif
`, content = @`
  <div class="record">
    <article>
      <p class="kind">${page.kind()}</p>
      <h1 class="${page.title().length() > 90 ? "long" : null}">${page.title()}</h1>
      @if(!page.byline().isEmpty())
        <p class="byline people">@template.line(values = page.byline())</p>
      @endif
      @if(!page.subtitle().isEmpty())<p class="subtitle">${page.subtitle()}</p>@endif
      @if(!page.published())<p class="message warning">This record is not published. Only staff can see it.</p>@endif
      @if(!page.complete())<p class="message">The catalog's index is being built. Linked records will be listed here when it is done.</p>@endif
      @template.record.actions(frame = frame, page = page)
      @if(!page.facts().isEmpty())@template.record.rows(rows = page.facts(), first = 4)@endif
      @if(page.sections().size() > 2)
        <nav class="on-page" aria-label="On this page">
          @for(Section section : page.sections())
            <a href="#${section.id()}">${section.heading()}@if(section instanceof Section.Listed list) <span class="aside">${Numbers.grouped(list.pager().total())}</span>@endif</a>
          @endfor
        </nav>
      @endif
      @for(Section section : page.sections())@template.record.section(frame = frame, section = section)@endfor
      <details class="details">
        <summary>More details</summary>
        @template.record.rows(rows = page.details())
      </details>
    </article>
    <div class="margin">
      <h2>In FRBR terms</h2>
      @template.record.diagram(diagram = page.diagram())
      @if(page.published())
        <h2>As data</h2>
        <p class="formats">
          @for(RdfSyntax syntax : RdfSyntax.values())<a href="${path}.${syntax.suffix()}">${syntax.format().getName()}</a> @endfor
          <a href="${path}.xml">Variations2 XML</a>
        </p>
        <p class="formats">
          @for(Profile profile : Profile.values())<a href="${path}.ttl?profile=${profile.token()}">${profile.label()}</a> @endfor
        </p>
        <p><a class="button secondary small" href="${page.queryLink()}">Open in the query editor</a></p>
      @endif
      <p><a rel="nofollow" href="${path}/versions">History of this record</a></p>
    </div>
  </div>
`)
