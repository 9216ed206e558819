<#list values as row><p>${row.label()}: ${row.value()!}</p></#list>
