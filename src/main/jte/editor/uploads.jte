@import org.partita.web.editor.UploadPage
@param org.partita.web.http.Frame frame
@param UploadPage.Index page
@template.editor.frame(frame = frame, title = "Import", section = "uploads", content = @`
  <h1>Import</h1>
  <form class="upload" method="post" action="${frame.root()}/edit/uploads" data-max-bytes="${page.maxBytes()}">
    @template.editor.csrf(frame)
    <div class="field">
      <label for="file">File</label>
      <input type="file" id="file" required aria-describedby="file-hint">
      <span class="hint" id="file-hint">MARC in any usual form, RDF or Partita's XML, packed or not, up to 1 GiB.</span>
    </div>
    <div class="field">
      <label for="source">Source <span class="aside">optional</span></label>
      <input id="source" aria-describedby="source-hint">
      <span class="hint" id="source-hint">The library whose record numbers these are, in place of each record's 003. Give the same name every time.</span>
    </div>
    <div class="field">
      <label for="system">Library system</label>
      <select id="system" aria-describedby="system-hint">
        <option value="">As last time, or tell from the records</option>
        @for(String name : org.partita.marc.mapping.LibrarySystem.names())<option>${name}</option>@endfor
      </select>
      <span class="hint" id="system-hint">Each system marks hidden records in its own way. Choose MARC if yours is not listed. The choice is remembered for this source.</span>
    </div>
    <div class="field">
      <label><input type="checkbox" id="full" aria-describedby="full-hint"> This file is all that the source has</label>
      <span class="hint" id="full-hint">The source's other records are then withdrawn, unless they are more than ${org.partita.ingest.FullExport.USUAL_LIMIT}% of it.</span>
    </div>
    <div class="actions"><button name="dryRun">Upload for a dry run</button><button class="secondary">Upload and import</button><progress aria-label="Sent" hidden></progress><span class="errors" role="alert"></span></div>
  </form>
  @if(!page.uploads().isEmpty())
    <h2>Earlier uploads</h2>
    <div class="scroll"><table>
      <thead><tr><th scope="col">File</th><th scope="col">By</th><th scope="col">When</th><th scope="col">Result</th></tr></thead>
      @for(var upload : page.uploads())
        <tr>
          <td><a href="${frame.root()}/edit/uploads/${upload.id()}">${upload.name()}</a></td>
          <td>${upload.author()}</td>
          <td>@template.editor.time(upload.started())</td>
          <td>${upload.ended() ? upload.summary() : UploadPage.isAbandoned(upload) ? "Interrupted" : "Running"}</td>
        </tr>
      @endfor
    </table></div>
  @endif
`)
