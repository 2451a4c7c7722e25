@import org.partita.web.editor.UploadPage
@param org.partita.web.http.Frame frame
@param UploadPage.Offer page
!{var upload = page.page().upload();}
!{boolean dryRun = upload.summary().startsWith(org.partita.editing.BackgroundImports.DRY_RUN);}
@template.editor.frame(frame = frame, title = upload.name(), section = "uploads", content = @`
  <p class="kind">${dryRun ? "Dry run" : upload.ended() ? "Import report" : "Import"}</p>
  <h1>${upload.name()}</h1>
  <p class="aside">Uploaded by ${upload.author()}, @template.editor.time(upload.started())</p>
  @if(page.page().report().isPresent())
    @if(page.loadable())
      <form class="actions" method="post" action="${frame.root()}/edit/uploads/${upload.id()}">
        @template.editor.csrf(frame)
        <span>Nothing has been saved. This is what the file would do.</span>
        <button>Load this file</button>
      </form>
    @elseif(dryRun)
      <p class="message">This dry run saved nothing, and its file is no longer waiting to be loaded.</p>
    @endif
    @for(String name : page.page().rejects())<p><a href="${frame.root()}/edit/uploads/${upload.id()}/${name}">Refused records: ${name}</a></p>@endfor
    <div class="report">$unsafe{page.page().report().get()}</div>
  @elseif(UploadPage.isAbandoned(upload))
    <p class="message error">The server stopped during this import. What it had saved stands. Upload the file again to finish.</p>
    <p>${upload.summary()}</p>
  @else
    <div id="running">
      <progress aria-label="Imported" max="${Math.max(1, upload.size())}" value="${upload.bytesRead()}"></progress>
      <p>${upload.bytesRead() == 0 ? "Waiting to start" : upload.summary()}.</p>
    </div>
    <p class="hint">You can leave this page. The import goes on, and its report is kept.</p>
  @endif
`)
