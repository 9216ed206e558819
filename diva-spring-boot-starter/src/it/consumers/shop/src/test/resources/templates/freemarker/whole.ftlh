${form.assets()?no_esc}
<form method="post" enctype="${form.enctype()}">
  ${form.html()?no_esc}
  <button>Save</button>
</form>
