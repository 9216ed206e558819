@param io.github.formdiva.RenderedForm form
$unsafe{form.assets()}
<form method="post" enctype="${form.enctype()}">
  $unsafe{form.html()}
  <button>Save</button>
</form>
