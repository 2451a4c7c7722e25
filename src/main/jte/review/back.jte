@param org.partita.web.http.Frame frame
@param org.partita.web.editor.review.Place place
@if(!place.list().isEmpty())
  <p><a href="${frame.root()}${place.list()}">Back to the list</a></p>
@elseif(place.offset().isPresent())
  <p><a href="${frame.root()}${place.address()}">Back to the queue</a></p>
@endif
