@param org.partita.web.http.Frame frame
@param String title
@param String section = ""
@param boolean needsScript = true
@param gg.jte.Content content
@template.layout(frame = frame, title = title, head = @`
  <link rel="stylesheet" href="${frame.root()}/assets/editor/editor.css">
  <link rel="stylesheet" href="${frame.root()}/assets/editor/review.css">
  <script type="module" src="${frame.root()}/assets/editor/main.js"></script>
`, content = @`
<div class="editor" data-root="${frame.root()}">
  <nav class="tabs" aria-label="Cataloguing">
    <a href="${frame.root()}/edit" aria-current="${section.equals("desk") ? "page" : null}">Records</a>
    <a href="${frame.root()}/edit/uploads" aria-current="${section.equals("uploads") ? "page" : null}">Import</a>
    <a href="${frame.root()}/edit/runs" aria-current="${section.equals("runs") ? "page" : null}">Runs</a>
    <a href="${frame.root()}/edit/suggestions" aria-current="${section.equals("suggestions") ? "page" : null}">Suggested matches</a>
    <a href="${frame.root()}/edit/incomplete" aria-current="${section.equals("incomplete") ? "page" : null}">Below the minimum</a>
    <a href="${frame.root()}/edit/vocabulary/location" aria-current="${section.equals("terms") ? "page" : null}">Vocabularies</a>
  </nav>
  @if(needsScript)<noscript><p class="message warning">Look-ahead, added fields and uploads need JavaScript.</p></noscript>@endif
  ${content}
</div>
`)
