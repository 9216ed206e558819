@param io.github.formdiva.RenderedForm form
@for(var field : form)<p>${field.name()} ${field.id()} ${field.type()} ${field.comment()}
  @for(var error : field.errors())${error}@endfor</p>@endfor
