<form method="post">
  ${form.errorSummary()?no_esc}
  <#list form.fields() as field>
    <div>
      ${field.label()?no_esc} ${field.commentHtml()?no_esc} ${field.errorsHtml()?no_esc} ${field.input()?no_esc}
    </div>
  </#list>
  ${form.hidden()?no_esc}
</form>
