@param boolean inQueue
<p class="hint">
  <b>Merge the ticked</b> makes them one, under the heading and URI of the record that stays.
  <b>Not the same</b> keeps each ticked record apart from all the others beside it.
</p>
<p class="hint keys" hidden>
  @if(inQueue)<span><kbd>j</kbd> <kbd>k</kbd> next, previous</span>@endif
  <span><kbd>1</kbd>–<kbd>9</kbd> tick</span>
  <span><kbd>a</kbd> all or none</span>
  <span><kbd>s</kbd> which stays</span>
  <span><kbd>m</kbd> merge</span>
  <span><kbd>n</kbd> not the same</span>
  @if(inQueue)<span><kbd>u</kbd> undo</span> <span><kbd>/</kbd> filter</span>@endif
</p>
