@param org.partita.web.http.Frame frame
@param org.partita.web.editor.review.Picking picking
@if(picking.offered())
  <form class="actions picked" id="${picking.form()}" action="${frame.root()}/edit/merge">
    <input type="hidden" name="list" value="${picking.list()}">
    <button class="secondary small">Merge the ticked records…</button>
  </form>
@endif
