@param org.partita.web.http.Frame frame
@param org.partita.web.editor.Pair pair
<form class="card pair" method="post" action="${frame.root()}/edit/merge">
  @template.editor.csrf(frame)
  <input type="hidden" name="left" value="${pair.left().record().id()}">
  <input type="hidden" name="right" value="${pair.right().record().id()}">
  @template.editor.sideBySide(
    sides = pair.fields(),
    left = @`@template.editor.link(frame, pair.left().record())`,
    right = @`@template.editor.link(frame, pair.right().record())`,
    foot = @`
      <tr>
        <th scope="row">Linked from</th>
        @for(var side : java.util.List.of(pair.left(), pair.right()))
          <td>
            @template.editor.links(frame, side.examples())
            @if(side.links() == 0)Nothing@elseif(side.links() > side.examples().size())<span class="aside">${side.links()} in all</span>@endif
          </td>
        @endfor
      </tr>
      <tr class="verdicts">
        <td><button class="secondary" formaction="${frame.root()}/edit/suggestions/dismiss">Not the same</button></td>
        <td><button name="keep" value="left">Merge into this one</button></td>
        <td><button name="keep" value="right">Merge into this one</button></td>
      </tr>
    `)
</form>
