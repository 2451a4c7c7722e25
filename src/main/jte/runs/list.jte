@param org.partita.web.http.Frame frame
@param org.partita.web.editor.runs.RunPage.Index page
@template.editor.frame(frame = frame, title = "Runs", section = "runs", needsScript = false, content = @`
  <h1>Runs</h1>
  <p>Every import, harvest and undo, newest first. Open one to read its report, or to take it back.</p>
  @if(page.runs().isEmpty())
    <p class="message">There are none yet. <a href="${frame.root()}/edit/uploads">Import a file</a>.</p>
  @else
    <div class="scroll"><table>
      <thead><tr><th scope="col">Run</th><th scope="col">When</th><th scope="col">By</th><th scope="col">State</th><th scope="col">Result</th></tr></thead>
      @for(var run : page.runs())
        <tr>
          <td><a href="${frame.root()}/edit/runs/${run.number()}">${run.number()}: ${run.origin().describe()}</a></td>
          <td>@template.editor.time(run.started())</td>
          <td>${run.origin().author()} ${run.origin().schedule()}</td>
          <td>${run.status()}</td>
          <td>${run.failure().isEmpty() ? run.summary() : run.failure()}</td>
        </tr>
      @endfor
    </table></div>
  @endif
  @template.pager(pager = page.pager(), label = "Pages of runs")
`)
