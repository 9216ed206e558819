@param io.github.formdiva.RenderedForm form
$unsafe{form.field("email").html()}
