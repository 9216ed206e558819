<#list form.fields() as field><p>${field.name()} ${field.id()} ${field.type()} ${field.comment()!}
  <#list field.errors() as error>${error}</#list></p></#list>
