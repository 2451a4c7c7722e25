@import java.util.Locale
@import org.partita.ingest.report.Reports
@import org.partita.ingest.report.Topic
@param org.partita.ingest.report.ImportReport report
@param String summary = ""
@param String editor = ""
<p>${summary.isEmpty() ? Reports.summary(report) : summary}.</p>
@if(!report.files().isEmpty())
  <h2>What came in</h2>
  <table>
    <tr><th scope="col">File</th><th scope="col" class="count">Records</th></tr>
    @for(var file : report.files().entrySet())
      <tr><td>${file.getKey()}</td><td class="count">${String.format(Locale.ROOT, "%,d", file.getValue())}</td></tr>
    @endfor
  </table>
@endif
@for(Topic topic : Topic.values())
  !{var findings = report.findings(topic);}
  @if(!findings.isEmpty())
    <h2>${topic.heading()}</h2>
    <table>
      <tr><th scope="col">What</th><th scope="col" class="count">How often</th></tr>
      @for(var finding : findings)
        <tr>
          <td>
            <details open="${topic.needsAction()}">
              <summary>${finding.what()}</summary>
              <ul>@for(var example : finding.examples())<li>${example.toString()}@if(!editor.isEmpty() && example.subject().isPresent()) <a href="${editor}/${example.subject().get().toString()}/history" aria-label="History of ${example.subject().get().toString()}">History</a>@endif</li>@endfor</ul>
            </details>
          </td>
          <td class="count">${String.format(Locale.ROOT, "%,d", finding.count())}</td>
        </tr>
      @endfor
    </table>
  @endif
@endfor
