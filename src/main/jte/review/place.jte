@param org.partita.web.editor.review.Place place
@for(var field : place.fields().entrySet())<input type="hidden" name="${field.getKey()}" value="${field.getValue()}">@endfor
