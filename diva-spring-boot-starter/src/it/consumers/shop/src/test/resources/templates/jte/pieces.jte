@param io.github.formdiva.RenderedForm form
<form method="post">
  $unsafe{form.errorSummary()}
  @for(var field : form.fields())
    <div>
      $unsafe{field.label()} $unsafe{field.commentHtml()} $unsafe{field.errorsHtml()} $unsafe{field.input()}
    </div>
  @endfor
  $unsafe{form.hidden()}
</form>
